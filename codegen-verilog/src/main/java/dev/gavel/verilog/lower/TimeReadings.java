package dev.gavel.verilog.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the calls of {@code $time} and {@code $stime} whose result is only printed. Those need no
 * variable: time stands still within a process, so each task can ask again.
 */
final class TimeReadings {
  private final Map<Expr, String> functions = new HashMap<>();
  private final Set<Expr> visited = new HashSet<>();

  /** {@code isStored} tells the results that logic outside the tasks reads. */
  TimeReadings(List<Netlist.TaskBlock> blocks, Predicate<Expr> isStored) {
    for (Netlist.TaskBlock block : blocks) {
      for (Netlist.GuardedTask guarded : block.tasks()) {
        SystemTask task = guarded.task();
        boolean readsTime = task.name().equals("$time") || task.name().equals("$stime");
        if (readsTime && task.result() != null && !isStored.test(task.result())) {
          functions.put(task.result(), task.name());
        }
      }
    }
    for (Netlist.TaskBlock block : blocks) {
      needVariables(block.clock());
      for (Netlist.GuardedTask guarded : block.tasks()) {
        needVariables(guarded.condition());
        guarded.resets().forEach(this::needVariables);
        boolean prints =
            guarded.task().name().startsWith("$") && !guarded.task().name().equals("$fatal");
        for (SystemTask.Argument argument : guarded.task().arguments()) {
          if (!prints || argument.signed() || scaled(argument.value()).op() != Op.TASK_RESULT) {
            needVariables(argument.value());
          }
        }
      }
    }
  }

  boolean needsNoVariable(Expr result) {
    return functions.containsKey(result);
  }

  /** Writes an argument that is such a time, or one divided by a constant; null for any other. */
  @Nullable Expression inPlace(Expr argument) {
    String function = functions.get(scaled(argument));
    if (function == null) {
      return null;
    }
    Expression call = new Expression.Call(function, List.of());
    // Icarus Verilog formats a bare call unlike a vector of the same width.
    return argument.op() == Op.TASK_RESULT
        ? new Expression.Concatenation(List.of(call))
        : new Expression.Binary(
            BinaryOperator.DIVIDE,
            call,
            Literals.bits(argument.width(), argument.operand(1).value()));
  }

  private static Expr scaled(Expr argument) {
    return argument.op() == Op.DIVIDE && argument.operand(1).isConstant()
        ? argument.operand(0)
        : argument;
  }

  private void needVariables(Expr term) {
    if (term.usesActionResult() && visited.add(term)) {
      functions.remove(term);
      term.operands().forEach(this::needVariables);
    }
  }
}
