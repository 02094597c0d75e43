package dev.gavel.verify.generators.check;

/** What became of an obligation, or what a warning is about. */
public enum Verdict {
  PROVED,
  /** It depends on what the caller passes, and is checked at each call. */
  PRECONDITION,
  UNKNOWN,
  /** The real elaborator fails on it with the values given. */
  REFUTED,
  /** A warning: this branch is elaborated at no size. */
  DEAD,
  /** A warning: at some size a range is narrower than its value. */
  PADDED;

  public boolean isWarning() {
    return this == DEAD || this == PADDED;
  }
}
