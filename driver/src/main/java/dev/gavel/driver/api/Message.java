package dev.gavel.driver.api;

import java.nio.file.Path;
import java.util.Optional;

/**
 * An error, a warning, or text that the design asked to have printed.
 *
 * @param code such as {@code T0020}; unlike the wording, it stays the same between releases
 * @param place empty for a fault that is in no source, such as a folder that cannot be written
 * @param summary what is wrong, without its place or notes
 * @param text all that the command line would print, with source lines and notes
 */
public record Message(
    Severity severity, String code, Optional<Place> place, String summary, String text) {
  /** How much a message matters. */
  public enum Severity {
    ERROR,
    WARNING,
    MESSAGE
  }

  /** A character of a source file, whose path is absolute. Lines and columns count from 1. */
  public record Place(Path file, int line, int column) {}
}
