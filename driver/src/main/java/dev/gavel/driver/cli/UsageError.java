package dev.gavel.driver.cli;

/** The command line makes no sense, whatever the design says. */
final class UsageError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageError(String message) {
    super(message, null, false, false);
  }
}
