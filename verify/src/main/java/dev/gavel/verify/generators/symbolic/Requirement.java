package dev.gavel.verify.generators.symbolic;

/** The kinds of obligation. */
public enum Requirement {
  INDEX,
  RANGE,
  /** A range has no more bits than the value that it is read into or written from. */
  RANGE_WIDTH,
  /** A range has no fewer. Elaboration does not insist on this. */
  RANGE_FILL,
  LENGTH,
  LITERAL,
  DIVISOR,
  EXPONENT,
  LOGARITHM,
  /** A numeric type such as {@code TSub#(n, 1)} has a value. */
  TYPE_VALUE,
  ASSIGNED,
  /** No {@code error} is reached, and no {@code staticAssert} fails. */
  NO_ERROR,
  /** What must be known during elaboration is. */
  STATIC,
  TERMINATION
}
