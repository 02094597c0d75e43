package dev.gavel.verify.validate;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ValidationFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Sort;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.interpret.Forecast;
import dev.gavel.verify.interpret.Machine;
import dev.gavel.verify.interpret.Outcome;
import dev.gavel.verify.interpret.Tick;
import dev.gavel.verify.simulate.Bits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Replays the Verilog's cycles in the interpreter, one step at a time. */
final class Replayer {
  private static final int MOST_STEPS_NAMED = 12;

  private final FlatDesign design;
  private final TaskMatcher tasks;
  private final Explanation explanation = new Explanation();
  private final Machine machine;
  private final Forecast forecast;
  private final StateComparison comparison;

  // What the latest replay did.
  private List<Step> order = List.of();
  private @Nullable Tick tick;
  private Step.@Nullable Task ending;

  /**
   * What the Verilog did in one cycle.
   *
   * @param arguments of each method among {@code fired}, by its step's index, as are {@code
   *     results}
   * @param finishes whether a task ended the simulation
   */
  record Cycle(
      long number,
      List<Step> fired,
      Map<Integer, List<BigInteger>> arguments,
      Map<Integer, Bits> results,
      boolean finishes) {
    List<BigInteger> argumentsOf(Step step) {
      return arguments.getOrDefault(step.index(), List.of());
    }

    String when() {
      return "in cycle " + number;
    }
  }

  Replayer(FlatDesign design, TaskMatcher tasks, StateMap state) {
    this.design = design;
    this.tasks = tasks;
    machine = new Machine(design, explanation, tasks, false);
    forecast = new Forecast(machine);
    comparison = new StateComparison(state, machine.state());
  }

  /** Checks the state that the Verilog's reset has left, and takes from it what has no reset. */
  void reset() {
    for (Expr input : design.inputs()) {
      if (input.sort() == Sort.BITS) {
        machine.give(input, Bench.valueOf(input));
      }
    }
    explanation.seek(
        subjects -> {
          machine.reset();
          return new Explanation.Replay(null, comparison.observeReset(subjects));
        },
        machine::abandonCycle);
    comparison.adoptEverything();
  }

  /**
   * Returns the task that ended the simulation, if one did.
   *
   * @throws CompileError at the first difference
   */
  Step.@Nullable Task replay(Cycle cycle) {
    comparison.beginCycle();
    try {
      if (explanation.seek(subjects -> attempt(cycle, subjects), this::undo)) {
        comparison.adoptChanges();
      }
    } catch (CompileError difference) {
      throw difference.withNote(describeOrder());
    }
    comparison.adoptLeftovers();
    return ending;
  }

  private void undo() {
    if (tick != null) {
      machine.undo(tick);
    } else {
      machine.abandonCycle();
    }
  }

  private Explanation.Replay attempt(Cycle cycle, Set<Object> subjects) {
    List<Observation> seen = new ArrayList<>();
    tick = null;
    CompileError failure = fire(cycle, seen);
    if (failure == null) {
      tick = machine.tick();
      comparison.noteWrites(tick);
      comparison.observe("after cycle " + cycle.number, subjects, seen);
    }
    return new Explanation.Replay(failure, seen);
  }

  private @Nullable CompileError fire(Cycle cycle, List<Observation> seen) {
    String when = cycle.when();
    List<Outcome.Printed> made = new ArrayList<>();
    tasks.beginReplay();
    ending = null;
    order = forecast.arrange(cycle.fired, cycle::argumentsOf);
    for (Step step : order) {
      Outcome outcome = machine.attempt(step, cycle.argumentsOf(step));
      if (!(outcome instanceof Outcome.Firing firing)) {
        return ValidationFault.CANNOT_FIRE.error(step.span(), when, step, outcome);
      }
      ending = firing.ending() != null ? firing.ending() : ending;
      made.addAll(firing.output());
      observeResult(firing, cycle, seen);
    }
    if (ending != null && !cycle.finishes) {
      return TaskMatcher.differ(
          ending.task().span(), when, "the rules finish", "the Verilog does not");
    }
    // When one module finishes, Verilog does not say how far the others have come.
    boolean mayBeCutShort = cycle.finishes && !design.timetable().isTotal();
    CompileError failure = tasks.compare(made, mayBeCutShort, when, seen);
    return failure == null && ending == null && cycle.finishes
        ? TaskMatcher.differ(design.span(), when, "the Verilog finishes", "the rules do not")
        : failure;
  }

  private static void observeResult(Outcome.Firing firing, Cycle cycle, List<Observation> seen) {
    Step step = firing.step();
    Bits verilog = cycle.results.get(step.index());
    BigInteger rules = firing.result();
    Step.Value result = step.result();
    if (verilog != null && rules != null && result != null) {
      String what = "the result of " + step;
      seen.add(
          Observation.of(what, verilog, rules, cycle.when(), what, result.type(), step.span()));
    }
  }

  private String describeOrder() {
    if (order.isEmpty()) {
      return "nothing fires in that cycle";
    }
    String named =
        order.stream().limit(MOST_STEPS_NAMED).map(Step::name).collect(Collectors.joining(", "));
    int others = order.size() - MOST_STEPS_NAMED;
    return "that cycle fires, in order: " + named + (others > 0 ? ", and " + others + " more" : "");
  }
}
