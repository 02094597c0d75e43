package dev.gavel.verify.validate;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ValidationFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Sort;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Relation;
import dev.gavel.verify.flat.Callee;
import dev.gavel.verify.flat.Element;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.interpret.Forecast;
import dev.gavel.verify.interpret.Machine;
import dev.gavel.verify.interpret.Outcome;
import dev.gavel.verify.interpret.Tick;
import dev.gavel.verify.simulate.Bits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Replays the Verilog's cycles in the interpreter. Each step reads the state that the one before it
 * has left, so no conflict table, and nothing that the scheduler has worked out, is trusted.
 *
 * <p>The language allows a little more. An unguarded FIFO may be used while it is empty or full,
 * and a method's ready signal conflicts with nothing, so it can be stale for a rule that ends up
 * not calling the method. A cycle that fails is therefore tried once more as the primitives define
 * it: all steps read the cycle's first state, and none may make a call that the conflict tables
 * forbid.
 */
final class Replayer {
  private static final int MOST_STEPS_NAMED = 12;

  private final FlatDesign design;
  private final TaskMatcher tasks;
  private final Explanation explanation = new Explanation();
  private final Machine machine;
  private final Forecast forecast;
  private final StateComparison comparison;
  private final BitSet sequential = new BitSet();
  private long simultaneousCycles;

  // What the latest replay did.
  private List<Step> order = List.of();
  private final List<Tick> ticks = new ArrayList<>();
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
    design.elements().forEach(element -> sequential.set(element.index(), isSequential(element)));
    for (Callee callee : design.callees()) {
      // By its definition, a counter's setC acts before the other calls of its cycle.
      if ("SETC".equals(callee.method().enable())) {
        sequential.clear(callee.element().index());
      }
    }
  }

  /** The others, such as wires and {@code ConfigReg}s, are defined in terms of the clock. */
  private static boolean isSequential(Element element) {
    ModuleSignature signature = element.instance().signature();
    return switch (element.primitive().kind()) {
      case REGISTER, CONCURRENT_REGISTER, COUNTER, FIFO -> true;
      case REGISTER_FILE -> signature.conflicts().relation("sub", "upd") != Relation.CONFLICT_FREE;
      default -> false;
    };
  }

  /** How many cycles only the second kind of replay has explained. */
  long simultaneousCycles() {
    return simultaneousCycles;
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
      explain(cycle, true);
    } catch (CompileError difference) {
      try {
        explain(cycle, false);
        simultaneousCycles++;
      } catch (CompileError again) {
        // A call that the tables forbid is the cause of the difference, and says more than it.
        boolean isCause = again.diagnostic().code().equals(ValidationFault.CANNOT_FIRE.code());
        throw (isCause ? again : difference).withNote(describeOrder());
      }
    }
    comparison.adoptArbitrary();
    return ending;
  }

  private void explain(Cycle cycle, boolean oneByOne) {
    if (explanation.seek(subjects -> attempt(cycle, oneByOne, subjects), this::undo)) {
      comparison.adoptChanges();
    }
  }

  private void undo() {
    Tick latestFirst = new Tick(new ArrayList<>(), new ArrayList<>(), List.of());
    for (int i = ticks.size() - 1; i >= 0; i--) {
      latestFirst.changes().addAll(ticks.get(i).changes());
      latestFirst.writes().addAll(ticks.get(i).writes());
    }
    machine.undo(latestFirst);
  }

  private Explanation.Replay attempt(Cycle cycle, boolean oneByOne, Set<Object> subjects) {
    List<Observation> seen = new ArrayList<>();
    ticks.clear();
    CompileError failure = fire(cycle, oneByOne, seen);
    ticks.add(machine.tick());
    if (failure == null) {
      ticks.forEach(comparison::noteWrites);
      comparison.observe("after cycle " + cycle.number, subjects, seen);
    }
    return new Explanation.Replay(failure, seen);
  }

  private @Nullable CompileError fire(Cycle cycle, boolean oneByOne, List<Observation> seen) {
    String when = cycle.when();
    List<Outcome.Printed> made = new ArrayList<>();
    List<Step.Task> endings = new ArrayList<>();
    tasks.beginReplay();
    ending = null;
    order = forecast.arrange(cycle.fired, cycle::argumentsOf);
    for (Step step : order) {
      List<BigInteger> arguments = cycle.argumentsOf(step);
      Outcome outcome = oneByOne ? fireAlone(step, arguments) : fireTogether(step, arguments);
      if (!(outcome instanceof Outcome.Firing firing)) {
        return ValidationFault.CANNOT_FIRE.error(step.span(), when, step, outcome);
      }
      if (firing.ending() != null) {
        ending = firing.ending();
        endings.add(firing.ending());
      }
      made.addAll(firing.output());
      observeResult(firing, cycle, seen);
    }
    if (ending != null && !cycle.finishes) {
      return TaskMatcher.differ(
          ending.task().span(), when, "the rules finish", "the Verilog does not");
    }
    // The order of a whole hierarchy keeps each module's order only where that matters to state.
    List<Step.Task> looseEndings = design.timetable().isTotal() ? List.of() : endings;
    CompileError failure = tasks.compare(made, looseEndings, when, seen);
    return failure == null && ending == null && cycle.finishes
        ? TaskMatcher.differ(design.span(), when, "the Verilog finishes", "the rules do not")
        : failure;
  }

  private Outcome fireAlone(Step step, List<BigInteger> arguments) {
    Outcome.Obstacle obstacle = machine.unready(step, arguments);
    if (obstacle != null) {
      return obstacle;
    }
    Outcome.Firing firing = machine.fire(step, arguments);
    ticks.add(machine.commit(step, element -> sequential.get(element.index())));
    return firing;
  }

  private Outcome fireTogether(Step step, List<BigInteger> arguments) {
    Outcome.Obstacle obstacle = machine.unready(step, arguments);
    if (obstacle != null) {
      return obstacle;
    }
    Step ready =
        new Step(
            step.index(),
            step.name(),
            step.path(),
            step.signal(),
            step.kind(),
            step.span(),
            step.arguments(),
            step.guard(),
            design.exprs().bool(true),
            step.calls(),
            step.tasks(),
            step.entries(),
            step.result());
    return machine.attempt(ready, arguments);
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
