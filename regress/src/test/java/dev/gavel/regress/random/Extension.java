package dev.gavel.regress.random;

/** A scheduling extension that a random design may use. */
enum Extension {
  /** {@code --arbiter}, with or without {@code arbitrate} and {@code shares}. */
  ARBITER,
  COMPOSE,
  /** By flag or by attribute. */
  FORWARD_WRITES,
  SUPERSCALAR,
  MERGED_CALLS,
  PIPELINED_UNITS,
  /** Pipelined units under {@code --bind-units} or {@code bind}. */
  BINDING,
  RATES
}
