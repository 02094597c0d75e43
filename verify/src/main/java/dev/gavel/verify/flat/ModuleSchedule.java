package dev.gavel.verify.flat;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.verify.model.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The compiler's decisions about one module, as plain data. A number is an index of {@code slots}.
 *
 * @param execution the slots in logical order
 * @param chains for each instance that takes several steps in a cycle, the lengths of its chains
 */
public record ModuleSchedule(
    List<Slot> slots,
    List<Integer> execution,
    List<Arbiter> arbiters,
    List<Alarm> alarms,
    Map<String, List<Integer>> chains) {

  /**
   * A rule or method, or one copy or piece of it.
   *
   * @param name as the schedule has it, such as {@code decode#2} or {@code step_T}
   * @param signal what follows {@code WILL_FIRE_} in the Verilog
   * @param source the name of the rule or method in the elaborated module
   * @param branch when this piece is the one taken; true if nothing was split
   * @param blockers the slots whose firing stops this one
   * @param awaits the registers for whose pipelined results it waits
   * @param stages by instance, where that is not {@link Stage#PLAIN}
   */
  public record Slot(
      String name,
      String signal,
      String source,
      boolean isMethod,
      Expr branch,
      List<Integer> blockers,
      List<String> awaits,
      Map<String, Stage> stages) {}

  /**
   * Rules that take turns.
   *
   * @param restarts whether the turn goes back to the first member in a cycle in which none fires
   * @param members most urgent first
   */
  public record Arbiter(boolean restarts, List<Member> members) {}

  /**
   * A member of an arbiter, which is held back when one of its {@code rivals} wins.
   *
   * @param yieldsToFiring it cannot win while one of these fires
   * @param yieldsToReady nor while the guard of one of these holds
   */
  public record Member(
      int slot,
      int shares,
      List<Integer> rivals,
      List<Integer> yieldsToFiring,
      List<Integer> yieldsToReady) {}

  /**
   * What to print when an attribute's promise is broken, by {@code one} and any of {@code others}.
   *
   * @param place how many slots of the execution order come before it
   */
  public record Alarm(int place, Party one, List<Party> others, String text) {}

  /** A rule that takes part in an alarm if it fires and the condition holds. */
  public record Party(int slot, Expr condition) {}

  /** One slot for each method and then each rule, in elaboration order. */
  public static ModuleSchedule none(RuleModule module) {
    Expr whole = module.exprs().bool(true);
    List<Slot> slots = new ArrayList<>();
    for (Method method : module.methods()) {
      String name = method.name();
      slots.add(new Slot(name, name, name, true, whole, List.of(), List.of(), Map.of()));
    }
    for (Rule rule : module.rules()) {
      String name = rule.name();
      slots.add(new Slot(name, "RL_" + name, name, false, whole, List.of(), List.of(), Map.of()));
    }
    List<Integer> order = IntStream.range(0, slots.size()).boxed().toList();
    return new ModuleSchedule(slots, order, List.of(), List.of(), Map.of());
  }
}
