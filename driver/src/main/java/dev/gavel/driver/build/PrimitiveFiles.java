package dev.gavel.driver.build;

import dev.gavel.templates.Primitives;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps copies of the Verilog primitives beside the modules that instantiate them. */
final class PrimitiveFiles {
  private PrimitiveFiles() {}

  /** Whether {@code file} is a copy of a primitive, from this release or another. */
  static boolean isPrimitive(Path file) {
    try {
      return Files.readString(file, StandardCharsets.ISO_8859_1).startsWith(Primitives.HEADER);
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Whether a primitive may be written here: a user's own file of that name is left alone. */
  static boolean mayWrite(Path file) {
    return !Files.exists(file) || isPrimitive(file);
  }
}
