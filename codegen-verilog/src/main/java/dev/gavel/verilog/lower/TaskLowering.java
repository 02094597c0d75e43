package dev.gavel.verilog.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.verilog.VerilogOptions;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Item;
import dev.gavel.verilog.tree.Statement;
import dev.gavel.verilog.tree.UnaryOperator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a run of system tasks as statements. Wires do not settle while a process runs, so logic
 * between one task's result and a later task is computed again, in variables, by the process.
 */
final class TaskLowering {
  private final Wires wires;
  private final SignalNames names;
  private final TermLowering terms;
  private final TimeReadings times;
  private final boolean hasSigns;
  private final Map<Expr, String> variables = new HashMap<>();
  private final List<Statement> statements = new ArrayList<>();
  private final List<Statement> computations = new ArrayList<>();

  // The two nested ifs that are still open, and what they hold so far.
  private @Nullable Expression outOfReset;
  private final List<Statement> underResets = new ArrayList<>();
  private @Nullable Expression condition;
  private final List<Statement> calls = new ArrayList<>();

  private TaskLowering(
      WirePlan plan, Wires wires, SignalNames names, TimeReadings times, VerilogOptions options) {
    this.times = times;
    this.wires = wires;
    hasSigns = !options.verilog95();
    this.names = names;
    terms = new TermLowering(plan, options, wires.foreign(), this::nameOf);
  }

  static List<Statement> run(
      List<Netlist.GuardedTask> tasks,
      WirePlan plan,
      Wires wires,
      SignalNames names,
      TimeReadings times,
      VerilogOptions options) {
    return new TaskLowering(plan, wires, names, times, options).lower(tasks);
  }

  /** Whether two neighbouring tasks can stand in one {@code if}. */
  static boolean shareGuard(Netlist.GuardedTask first, Netlist.GuardedTask second) {
    return first.condition().equals(second.condition()) && first.resets().equals(second.resets());
  }

  private List<Statement> lower(List<Netlist.GuardedTask> tasks) {
    for (int i = 0; i < tasks.size(); i++) {
      Netlist.GuardedTask task = tasks.get(i);
      if (i == 0 || !task.resets().equals(tasks.get(i - 1).resets())) {
        closeResets();
        outOfReset = outOfReset(task.resets());
      }
      if (i == 0 || !shareGuard(tasks.get(i - 1), task)) {
        closeCondition();
        condition = task.condition().isTrue() ? null : terms.use(task.condition());
      }
      List<Statement> call = call(task.task());
      if (!computations.isEmpty()) {
        // Outside the guards, since tasks under other guards may read the variables too.
        closeResets();
        statements.addAll(computations);
        computations.clear();
      }
      calls.addAll(call);
      if (task.task().result() != null) {
        calls.add(new Statement.Yield());
      }
    }
    closeResets();
    return statements;
  }

  private @Nullable Expression outOfReset(List<Expr> resets) {
    Expression all = null;
    for (Expr reset : resets) {
      Expression idle =
          new Expression.Binary(
              BinaryOperator.NOT_EQUAL, terms.use(reset), Expression.Macro.RESET_VALUE);
      all = all == null ? idle : new Expression.Binary(BinaryOperator.AND, all, idle);
    }
    return all;
  }

  private void closeCondition() {
    move(calls, condition, underResets);
  }

  private void closeResets() {
    closeCondition();
    move(underResets, outOfReset, statements);
  }

  private static void move(List<Statement> from, @Nullable Expression guard, List<Statement> to) {
    if (guard == null) {
      to.addAll(from);
    } else if (!from.isEmpty()) {
      to.add(new Statement.If(guard, List.copyOf(from), List.of()));
    }
    from.clear();
  }

  private List<Statement> call(SystemTask task) {
    if (task.result() != null && times.needsNoVariable(task.result())) {
      return List.of();
    }
    if (task.name().startsWith("$")) {
      return List.of(systemCall(task));
    }
    List<Expr> arguments = task.arguments().stream().map(SystemTask.Argument::value).toList();
    Expr result = task.result();
    return result == null
        ? wires.foreign().call(task.name(), arguments, null, 0, terms)
        : wires.foreign().call(task.name(), arguments, wires.nameOf(result), result.width(), terms);
  }

  private Statement systemCall(SystemTask task) {
    if (task.name().equals("$fatal")) {
      return new Statement.Fail(terms.use(task.arguments().get(0).value()));
    }
    List<Expression> arguments = new ArrayList<>();
    for (SystemTask.Argument argument : task.arguments()) {
      arguments.add(argument(argument));
    }
    Expr result = task.result();
    if (result == null) {
      return new Statement.TaskCall(task.name(), arguments);
    }
    String variable = wires.nameOf(result);
    if (task.name().startsWith("$swrite") || task.name().startsWith("$sformat")) {
      arguments.add(0, new Expression.Name(variable));
      return new Statement.TaskCall(task.name(), arguments, 1);
    }
    Expression value = new Expression.Call(task.name(), arguments);
    // Verilog's predicates, such as $test$plusargs, return an integer.
    return new Statement.Assignment(
        variable,
        result.width() == 1 ? new Expression.Unary(UnaryOperator.REDUCE_OR, value) : value,
        true);
  }

  private Expression argument(SystemTask.Argument argument) {
    Expression time = times.inPlace(argument.value());
    if (time != null) {
      return time;
    }
    return argument.signed() && hasSigns
        ? terms.signed(argument.value())
        : terms.use(argument.value());
  }

  private String nameOf(Expr expr) {
    if (WirePlan.isSignal(expr) || !expr.usesActionResult()) {
      return wires.nameOf(expr);
    }
    String variable = variables.get(expr);
    if (variable == null) {
      variable = names.fresh(names.of(expr) + "_now");
      variables.put(expr, variable);
      List<Statement> computation = terms.compute(expr, variable);
      computations.addAll(computation);
      wires.add(new Item.Declaration(Item.Kind.REG, variable, expr.width()));
    }
    return variable;
  }
}
