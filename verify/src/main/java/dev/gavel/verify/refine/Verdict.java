package dev.gavel.verify.refine;

/** The answers of a check. Only {@link #PROVED} promises refinement. */
public enum Verdict {
  PROVED,
  /** Some run of the implementation is no run of the specification. */
  REFUTED,
  /** Every run is one of the specification, but no relation between states shows that. */
  NO_SIMULATION,
  /** No run up to some length is a counterexample. */
  BOUNDED,
  UNKNOWN,
  UNSUPPORTED;

  @Override
  public String toString() {
    return name().replace('_', '-');
  }
}
