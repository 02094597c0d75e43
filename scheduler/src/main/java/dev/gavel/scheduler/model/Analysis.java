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

  /** Whether two callers can make their calls in one cycle, and no attribute excuses that. */
  public boolean canInterfere(Usage.Caller one, Usage.Caller other) {
    return !directives.exclusive().contains(one.activity(), other.activity())
        && !directives.conflictFree().contains(one.activity(), other.activity())
        && !conflicts.conflict(one.activity(), other.activity())
        && prover.canHoldTogether(one.active(), other.active());
  }

  /** Whether an attribute or a combinational path makes {@code first} the more urgent. */
  public boolean isUrgencyForced(int first, int second) {
    return directives.moreUrgent().contains(first, second) || reachesGuard.contains(first, second);
  }
}
