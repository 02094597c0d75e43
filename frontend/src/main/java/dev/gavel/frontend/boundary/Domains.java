package dev.gavel.frontend.boundary;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known so far of the module's clocks and resets: families, ancestry and use. */
public final class Domains {
  private final Map<Clock, List<Clock>> parents = new HashMap<>();
  private final Set<Clock> withGateUsed = new HashSet<>();
  private final Map<Expr, Clock> clocksOfResets = new HashMap<>();
  private final Set<Expr> resetsAwaitingClocks = new HashSet<>();
  private int count;

  /** Starts a family of clocks. */
  public int newDomain() {
    return count++;
  }

  /** Whether two clocks are in different families. {@code noClock} clashes with none. */
  static boolean clash(@Nullable Clock first, @Nullable Clock second) {
    return first != null
        && second != null
        && first.hasDomain()
        && second.hasDomain()
        && first.domain() != second.domain();
  }

  void addAncestor(Clock ancestor, Clock descendant) {
    parents.computeIfAbsent(descendant, unused -> new ArrayList<>()).add(ancestor);
  }

  /** Whether {@code descendant} is {@code ancestor} itself, or a gated version of it. */
  public boolean isAncestor(Clock ancestor, Clock descendant) {
    return reaches(descendant, ancestor, new HashSet<>());
  }

  private boolean reaches(Clock from, Clock goal, Set<Clock> seen) {
    if (from.equals(goal)) {
      return true;
    }
    for (Clock parent : parents.getOrDefault(from, List.of())) {
      if (seen.add(parent) && reaches(parent, goal, seen)) {
        return true;
      }
    }
    return false;
  }

  /** Notes that the design depends on a gate, even if it is taken to be high. */
  void useGate(Clock clock) {
    withGateUsed.add(clock);
  }

  boolean isGateUsed(Clock clock) {
    return withGateUsed.contains(clock);
  }

  /** Declares a reset, which with no clock may be used in any domain. */
  void addReset(Expr reset, @Nullable Clock clock) {
    if (clock != null && clock.hasDomain()) {
      clocksOfResets.put(reset, clock);
    }
  }

  /** Declares a reset that belongs to the first clock that it is used with. */
  void addResetAwaitingClock(Expr reset) {
    resetsAwaitingClocks.add(reset);
  }

  /** Uses a reset with a clock, and says whether the two belong together. */
  boolean pair(Expr reset, Clock clock) {
    if (clock.hasDomain()
        && !resetsAwaitingClocks.isEmpty()
        && resetsAwaitingClocks.remove(reset)) {
      clocksOfResets.put(reset, clock);
    }
    return !clash(clockOf(reset), clock);
  }

  @Nullable Clock clockOf(@Nullable Expr reset) {
    return reset == null ? null : clocksOfResets.get(reset);
  }
}
