package dev.gavel.ir.diag;

/** How much a diagnostic matters. */
public enum Severity {
  /** The compile fails. */
  ERROR,
  /** The design is legal but probably not what was meant. */
  WARNING,
  /** Text that the design asked to have printed while it is compiled. */
  MESSAGE
}
