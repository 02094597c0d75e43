package dev.gavel.driver.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * Digests that tell whether content has changed. Two independent CRCs give 64 bits against
 * accidents, without the start-up cost of the JDK's security providers.
 */
public final class Digests {
  private Digests() {}

  public static long of(byte[] content) {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    high.update(content);
    low.update(content);
    return high.getValue() << 32 | low.getValue();
  }

  public static long of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  /** The digest of a file that may not fit in memory; 0 if it cannot be read. */
  public static long ofLargeFile(Path file) {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    try (InputStream content =
        new CheckedInputStream(new CheckedInputStream(Files.newInputStream(file), high), low)) {
      content.transferTo(OutputStream.nullOutputStream());
      return high.getValue() << 32 | low.getValue();
    } catch (IOException unreadable) {
      return 0;
    }
  }

  /** Whether {@code file} can be read and has this digest. */
  public static boolean matches(Path file, long digest) {
    try {
      return of(Files.readAllBytes(file)) == digest;
    } catch (IOException unreadable) {
      return false;
    }
  }
}
