package dev.gavel.verify.flat;

import dev.gavel.ir.expr.Expr;
import java.util.List;

/**
 * The schedules of all the modules of a {@link FlatDesign}. A number is the index of a step.
 *
 * @param order the steps of each module in that module's logical order
 * @param isTotal whether that is a logical order of the whole design. If not, the modules' steps
 *     have to be interleaved, in a way that can differ from cycle to cycle
 * @param fires for each step, the leaf by which other expressions ask whether it fires
 * @param blockers for each step, what stops it
 */
public record Timetable(
    List<Integer> order,
    boolean isTotal,
    List<Expr> fires,
    List<List<Blocker>> blockers,
    List<Arbiter> arbiters,
    List<SlowRegister> slowRegisters,
    List<Alarm> alarms) {

  /** A register that a pipelined unit writes, and the leaf that is true until the value arrives. */
  public record SlowRegister(int element, Expr isAwaiting) {}

  /**
   * A message that comes after the first {@code place} steps of the order, if its condition holds.
   */
  public record Alarm(int place, Expr condition, String text) {}

  /** A more urgent rule or method, as messages name it, and when it fires. */
  public record Blocker(String description, Expr fires) {}

  /** See {@link ModuleSchedule.Arbiter}. */
  public record Arbiter(boolean restarts, List<Member> members) {}

  /** A rule that cannot win while {@code yields} holds, and waits when one of its rivals wins. */
  public record Member(int step, int shares, List<Integer> rivals, Expr yields) {}
}
