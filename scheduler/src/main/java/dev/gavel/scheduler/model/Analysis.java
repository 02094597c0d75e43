package dev.gavel.scheduler.model;

import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.ConflictTable;
import dev.gavel.scheduler.logic.Prover;
import java.util.ArrayList;
import java.util.List;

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
    Prover prover,
    CallNotes notes) {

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

  /** The methods that an activity calls which a rule inside their instance has to precede. */
  public List<MethodRef> callsAfterRule(int activity) {
    List<MethodRef> methods = new ArrayList<>();
    for (Use use : usage.effects(activity).uses()) {
      ConflictTable table = design.instance(use.method().instance()).signature().conflicts();
      if (table.afterRule().contains(use.method().method())) {
        methods.add(use.method());
      }
    }
    return methods;
  }

  /** Whether an attribute or a combinational path makes {@code first} the more urgent. */
  public boolean isUrgencyForced(int first, int second) {
    return directives.moreUrgent().contains(first, second) || reachesGuard.contains(first, second);
  }
}
