package dev.gavel.frontend.solve;

/** How well one type fits another, from best to worst. */
enum Match {
  YES,
  /** Not as they stand, but they would for some choice of the quantified variables. */
  FOR_SOME_VARIABLES,
  /** That depends on inference variables. */
  NOT_YET,
  NO;

  Match and(Match other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
