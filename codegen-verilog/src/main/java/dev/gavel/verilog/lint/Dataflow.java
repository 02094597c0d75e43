package dev.gavel.verilog.lint;

import dev.gavel.verilog.elaborate.Access;
import dev.gavel.verilog.elaborate.Activity;
import dev.gavel.verilog.elaborate.Code;
import dev.gavel.verilog.elaborate.Origin;
import dev.gavel.verilog.elaborate.Routine;
import dev.gavel.verilog.elaborate.Symbol;
import dev.gavel.verilog.elaborate.Unit;
import dev.gavel.verilog.width.Typed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reduces a unit's expressions and code to what they read and write. */
final class Dataflow {
  private final Unit unit;
  private final Map<Routine, Effects> routines = new HashMap<>();
  private final List<Process> processes = new ArrayList<>();

  /**
   * What something touches.
   *
   * @param hiddenReads what the routines that it calls read outside their arguments
   */
  record Effects(List<Access> reads, List<Access> writes, List<Access> hiddenReads) {
    Effects() {
      this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
  }

  /** An activity, with the signals of its event list. */
  record Process(
      Activity activity, List<Access> events, List<Step> steps, List<Access> hiddenReads) {
    Activity.Kind kind() {
      return activity.kind();
    }
  }

  Dataflow(Unit unit) {
    this.unit = unit;
    for (Activity activity : unit.activities()) {
      List<Typed> events = new ArrayList<>(activity.levels());
      activity.edges().forEach(edge -> events.add(edge.signal()));
      List<Access> hidden = new ArrayList<>();
      processes.add(
          new Process(activity, of(events).reads, steps(activity.code(), hidden), hidden));
    }
  }

  Unit unit() {
    return unit;
  }

  List<Process> processes() {
    return processes;
  }

  /** What an input reads, or else what the port drives. */
  List<Access> signals(Unit.Pin pin) {
    Effects effects = of(List.of(pin.actual()));
    return pin.port().is("input") ? effects.reads : effects.writes;
  }

  /** The signal or constant that a node refers to, if it is a reference. */
  @Nullable Access access(Typed node) {
    Origin origin = unit.originOf(node.expression());
    return origin == null ? null : origin.access();
  }

  Effects of(List<Typed> nodes) {
    Effects effects = new Effects();
    nodes.forEach(node -> collect(node, effects));
    return effects;
  }

  /** What a routine touches outside itself. */
  Effects of(Routine routine) {
    Effects effects = routines.get(routine);
    if (effects == null) {
      effects = new Effects();
      routines.put(routine, effects);
      List<Access> reads = new ArrayList<>();
      List<Step> steps = steps(routine.body(), reads);
      reads.addAll(Step.allReads(steps));
      effects.reads.addAll(outside(reads));
      effects.writes.addAll(outside(Step.allWrites(steps)));
    }
    return effects;
  }

  private static List<Access> outside(List<Access> accesses) {
    return accesses.stream().filter(access -> !access.symbol().is("local")).distinct().toList();
  }

  private void collect(Typed node, Effects effects) {
    Origin origin = unit.originOf(node.expression());
    if (origin != null && origin.use() == Origin.Use.NEVER) {
      return;
    } else if (origin != null
        && origin.access() != null
        && !origin.access().symbol().isConstant()) {
      (origin.use() == Origin.Use.WRITTEN ? effects.writes : effects.reads).add(origin.access());
    } else if (origin != null && origin.routine() != null) {
      addCall(origin.routine(), effects);
    }
    node.operands().forEach(operand -> collect(operand, effects));
  }

  private void addCall(Routine routine, Effects effects) {
    effects.hiddenReads.addAll(of(routine).reads);
    effects.writes.addAll(of(routine).writes);
  }

  List<Step> steps(List<Code> code, List<Access> hidden) {
    List<Step> steps = new ArrayList<>();
    for (Code statement : code) {
      Effects effects = of(expressions(statement));
      if (statement instanceof Code.Call call && call.routine() != null) {
        addCall(call.routine(), effects);
      }
      hidden.addAll(effects.hiddenReads);
      if (statement instanceof Code.Assign || statement instanceof Code.Call) {
        boolean blocking = !(statement instanceof Code.Assign assign) || assign.blocking();
        steps.add(new Step.Write(effects.writes, effects.reads, blocking));
      } else if (!(statement instanceof Code.Return)) {
        if (!effects.writes.isEmpty()) {
          steps.add(new Step.Write(effects.writes, List.of(), true));
        }
        List<List<Step>> arms =
            statement.bodies().stream().map(body -> steps(body, hidden)).toList();
        boolean complete = !(statement instanceof Code.Case choice) || CaseTraps.isComplete(choice);
        steps.add(new Step.Branch(effects.reads, arms, complete, statement instanceof Code.While));
      }
    }
    return steps;
  }

  /** Those of the statement itself, without those of the statements within it. */
  static List<Typed> expressions(Code statement) {
    if (statement instanceof Code.Assign assign) {
      return List.of(assign.target(), assign.value());
    } else if (statement instanceof Code.If choice) {
      return List.of(choice.condition());
    } else if (statement instanceof Code.Case choice) {
      List<Typed> all = new ArrayList<>(List.of(choice.selector()));
      choice.arms().forEach(arm -> all.addAll(arm.labels()));
      return all;
    } else if (statement instanceof Code.While loop) {
      return List.of(loop.condition());
    } else if (statement instanceof Code.Call call) {
      return call.arguments();
    }
    return statement instanceof Code.Timed timed ? timed.tests() : List.of();
  }

  /**
   * Whether this calls a system task that may write to its arguments, such as {@code $readmemh}.
   */
  static boolean fillsArguments(Code statement) {
    return statement instanceof Code.Call call
        && call.routine() == null
        && !call.name().matches("\\$(f?(display|write|strobe|monitor).?|error|warning|info|fatal)");
  }

  /** Visits every statement of the unit's activities and routines. */
  void forEachStatement(Consumer<Code> action) {
    unit.activities().forEach(activity -> Code.forEach(activity.code(), action));
    unit.routines().forEach(routine -> Code.forEach(routine.body(), action));
  }

  static Set<Symbol> symbols(List<Access> accesses) {
    return accesses.stream().map(Access::symbol).collect(Collectors.toSet());
  }

  static List<Access> firstOfEach(List<Access> accesses) {
    Set<Symbol> seen = new HashSet<>();
    return accesses.stream().filter(access -> seen.add(access.symbol())).toList();
  }
}
