package dev.gavel.driver.packages;

import dev.gavel.driver.store.Decoder;
import dev.gavel.driver.store.Digests;
import dev.gavel.driver.store.Encoder;
import dev.gavel.driver.store.OutputFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code .bo} file. It is a cache, read only by the build of the compiler that wrote it: a mark,
 * that build's id, then the package and its provenance, each after its length and digest.
 *
 * @param path absolute
 * @param digest of {@code content} alone
 */
public record PackageFile(Path path, StoredPackage content, long digest, Provenance provenance) {
  public static final String EXTENSION = ".bo";

  /** "GavelBo1" in ASCII. */
  private static final long MARK = 0x476176656c426f31L;

  private static final int HEADER_BYTES = 2 * Long.BYTES;
  private static final int SECTION_HEADER_BYTES = Integer.BYTES + Long.BYTES;

  /** Returns null if the file is missing, damaged, or from another compiler or build. */
  public static @Nullable PackageFile read(Path file, long buildId) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException unreadable) {
      return null;
    }
    ByteBuffer input = ByteBuffer.wrap(bytes);
    if (bytes.length < HEADER_BYTES || input.getLong() != MARK || input.getLong() != buildId) {
      return null;
    }
    byte[] content = section(input, bytes);
    byte[] provenance = content == null ? null : section(input, bytes);
    if (content == null || provenance == null) {
      return null;
    }
    return new PackageFile(
        file,
        Decoder.decode(content, StoredPackage.class),
        Digests.of(content),
        Decoder.decode(provenance, Provenance.class));
  }

  private static byte @Nullable [] section(ByteBuffer input, byte[] bytes) {
    if (input.remaining() < SECTION_HEADER_BYTES) {
      return null;
    }
    int length = input.getInt();
    long digest = input.getLong();
    if (length <= 0 || length > input.remaining()) {
      return null;
    }
    byte[] image = Arrays.copyOfRange(bytes, input.position(), input.position() + length);
    input.position(input.position() + length);
    return Digests.of(image) == digest ? image : null;
  }

  public static PackageFile write(
      Path file, long buildId, StoredPackage content, Provenance provenance) {
    List<byte[]> images = List.of(Encoder.encode(content), Encoder.encode(provenance));
    int size =
        HEADER_BYTES + 2 * SECTION_HEADER_BYTES + images.get(0).length + images.get(1).length;
    ByteBuffer bytes = ByteBuffer.allocate(size).putLong(MARK).putLong(buildId);
    for (byte[] image : images) {
      bytes.putInt(image.length).putLong(Digests.of(image)).put(image);
    }
    OutputFiles.write(file, bytes.array());
    return new PackageFile(file, content, Digests.of(images.get(0)), provenance);
  }

  /** How the provenance in {@code packageFile} names {@code other}. Both are absolute. */
  public static String relative(Path packageFile, Path other) {
    return packageFile.resolveSibling("").normalize().relativize(other.normalize()).toString();
  }

  /** The absolute path of a file that the provenance names. */
  public Path locate(String relative) {
    return path.resolveSibling(relative).normalize();
  }

  /** The source and the files that it includes. */
  public List<Path> sources() {
    List<Path> sources = new ArrayList<>();
    provenance
        .inputs()
        .forEach(
            (file, content) -> {
              if (content != Provenance.ABSENT) {
                sources.add(locate(file));
              }
            });
    return sources;
  }
}
