package dev.gavel.driver.console;

/** How diagnostics are written. */
public enum DiagnosticStyle {
  PLAIN,
  /** The plain text, with a terminal's escape codes. */
  COLOR,
  /** One JSON object on each line. */
  JSON
}
