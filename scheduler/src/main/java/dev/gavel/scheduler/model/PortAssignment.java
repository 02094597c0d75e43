package dev.gavel.scheduler.model;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.MethodRef;
import java.util.List;
import java.util.Map;

/**
 * Which copy of a method's ports serves each call. Copies count from 0.
 *
 * @param reads by CALL expression; only calls with arguments are listed
 * @param actions only calls of methods that need allocation are listed
 * @param shared the value calls that take turns on one copy
 */
public record PortAssignment(
    Map<Expr, Integer> reads, Map<ActionSite, Integer> actions, List<List<Site>> shared) {

  /** One call by one activity, or by {@link #NO_ACTIVITY}. */
  public record Site(int activity, Use use) {}

  /**
   * Makes the {@link Usage#standingReads()}, which like a guard's share a port with no other call.
   */
  public static final int NO_ACTIVITY = -1;

  /** An activity's {@code ordinal}th call of an action method, from 0. */
  public record ActionSite(int activity, MethodRef method, int ordinal) {}

  public int copyOf(Expr call) {
    return reads.getOrDefault(call, 0);
  }

  public int copyOf(ActionSite site) {
    return actions.getOrDefault(site, 0);
  }
}
