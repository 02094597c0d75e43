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

/**
 * Writes a run of system tasks as statements. Wires do not settle while a process runs, so logic
 * between one task's result and a later task is computed again, in variables, by the process.
 */
final class TaskLowering {
  private final Wires wires;
  private final SignalNames names;
  private final TermLowering terms;
  private final Map<Expr, String> variables = new HashMap<>();
  private final List<Statement> statements = new ArrayList<>();
  private final List<Statement> computations = new ArrayList<>();
  private final List<Statement> calls = new ArrayList<>();

  private TaskLowering(WirePlan plan, Wires wires, SignalNames names, VerilogOptions options) {
    this.wires = wires;
    this.names = names;
    terms = new TermLowering(plan, options, this::nameOf);
  }

  static List<Statement> run(
      List<Netlist.GuardedTask> tasks,
      WirePlan plan,
      Wires wires,
      SignalNames names,
      VerilogOptions options) {
    return new TaskLowering(plan, wires, names, options).lower(tasks);
  }

  /** Whether two neighbouring tasks can stand in one {@code if}. */
  static boolean shareGuard(Netlist.GuardedTask first, Netlist.GuardedTask second) {
    return first.condition().equals(second.condition()) && first.resets().equals(second.resets());
  }

  private List<Statement> lower(List<Netlist.GuardedTask> tasks) {
    List<Expression> guard = List.of();
    for (int i = 0; i < tasks.size(); i++) {
      Netlist.GuardedTask task = tasks.get(i);
      if (i == 0 || !shareGuard(tasks.get(i - 1), task)) {
        closeGuard(guard);
        guard = guardOf(task);
      }
      Statement call = call(task.task());
      if (!computations.isEmpty()) {
        // Outside the guard, since tasks under other guards may read the variables too.
        closeGuard(guard);
        statements.addAll(computations);
        computations.clear();
      }
      calls.add(call);
    }
    closeGuard(guard);
    return statements;
  }

  private List<Expression> guardOf(Netlist.GuardedTask task) {
    List<Expression> conditions = new ArrayList<>();
    for (Expr reset : task.resets()) {
      conditions.add(
          new Expression.Binary(
              BinaryOperator.NOT_EQUAL, terms.use(reset), Expression.Macro.RESET_VALUE));
    }
    if (!task.condition().isTrue()) {
      conditions.add(terms.use(task.condition()));
    }
    return conditions;
  }

  private void closeGuard(List<Expression> guard) {
    if (guard.isEmpty()) {
      statements.addAll(calls);
    } else if (!calls.isEmpty()) {
      Expression all = guard.get(0);
      for (Expression condition : guard.subList(1, guard.size())) {
        all = TermLowering.append(BinaryOperator.AND, all, condition);
      }
      statements.add(new Statement.If(all, List.copyOf(calls), List.of()));
    }
    calls.clear();
  }

  private Statement call(SystemTask task) {
    List<Expression> arguments = new ArrayList<>();
    for (SystemTask.Argument argument : task.arguments()) {
      arguments.add(
          argument.signed() ? terms.signed(argument.value()) : terms.use(argument.value()));
    }
    Expr result = task.result();
    if (result == null) {
      return new Statement.TaskCall(task.name(), arguments);
    }
    String variable = wires.nameOf(result);
    if (task.name().startsWith("$swrite") || task.name().startsWith("$sformat")) {
      arguments.add(0, new Expression.Name(variable));
      return new Statement.TaskCall(task.name(), arguments);
    }
    Expression value = new Expression.Call(task.name(), arguments);
    // Verilog's predicates, such as $test$plusargs, return an integer.
    return new Statement.Assignment(
        variable,
        result.width() == 1 ? new Expression.Unary(UnaryOperator.REDUCE_OR, value) : value,
        true);
  }

  private String nameOf(Expr expr) {
    if (WirePlan.isSignal(expr) || !expr.usesActionResult()) {
      return wires.nameOf(expr);
    }
    String variable = variables.get(expr);
    if (variable == null) {
      variable = names.fresh(names.of(expr) + "_now");
      variables.put(expr, variable);
      Statement computation = terms.compute(expr, variable);
      computations.add(computation);
      wires.add(new Item.Declaration(Item.Kind.REG, variable, expr.width()));
    }
    return variable;
  }
}
