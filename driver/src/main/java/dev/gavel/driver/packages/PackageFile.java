package dev.gavel.driver.packages;

import dev.gavel.driver.store.Decoder;
import dev.gavel.driver.store.Digests;
import dev.gavel.driver.store.Encoder;
import dev.gavel.driver.store.OutputFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A compiled package with the digest of its file. The file is a cache, readable only by the build
 * of the compiler that wrote it: a mark, that build's id, the digest, then the encoded package.
 */
public record PackageFile(StoredPackage content, long digest) {
  public static final String EXTENSION = ".bo";

  /** "GavelBo1" in ASCII. */
  private static final long MARK = 0x476176656c426f31L;

  private static final int HEADER_BYTES = 3 * Long.BYTES;

  /** Returns null if the file is missing, damaged, or from another compiler or build. */
  public static @Nullable PackageFile read(Path file, long buildId) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException unreadable) {
      return null;
    }
    ByteBuffer header = ByteBuffer.wrap(bytes);
    if (bytes.length <= HEADER_BYTES || header.getLong() != MARK || header.getLong() != buildId) {
      return null;
    }
    byte[] image = Arrays.copyOfRange(bytes, HEADER_BYTES, bytes.length);
    long digest = Digests.of(image);
    return header.getLong() == digest
        ? new PackageFile(Decoder.decode(image, StoredPackage.class), digest)
        : null;
  }

  public static PackageFile write(Path file, long buildId, StoredPackage content) {
    byte[] image = Encoder.encode(content);
    long digest = Digests.of(image);
    ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + image.length);
    OutputFiles.write(
        file, bytes.putLong(MARK).putLong(buildId).putLong(digest).put(image).array());
    return new PackageFile(content, digest);
  }
}
