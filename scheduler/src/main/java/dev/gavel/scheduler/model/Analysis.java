package dev.gavel.scheduler.model;

import dev.gavel.scheduler.logic.Prover;

/**
 * What is known about a design before any order is chosen.
 *
 * @param reachesGuard the pairs in which the first's firing combinationally reaches the second's
 *     guard
 */
public record Analysis(
    Design design,
    Directives directives,
    Usage usage,
    Conflicts conflicts,
    PairSet reachesGuard,
    Prover prover) {

  /** Whether two activities are proved, or declared, never to be ready together. */
  public boolean areExclusive(int one, int other) {
    return directives.exclusive().contains(one, other)
        || !prover.canHoldTogether(design.activity(one).guard(), design.activity(other).guard());
  }

  /** Whether an attribute or a combinational path makes {@code first} the more urgent. */
  public boolean isUrgencyForced(int first, int second) {
    return directives.moreUrgent().contains(first, second) || reachesGuard.contains(first, second);
  }
}
