package dev.gavel.driver.cli;

/** What the process tells its caller. */
final class ExitStatus {
  static final int SUCCESS = 0;
  static final int DESIGN_FAULT = 1;
  static final int WRONG_CALL = 2;

  /** EX_SOFTWARE of sysexits.h. */
  static final int INTERNAL_ERROR = 70;

  private ExitStatus() {}
}
