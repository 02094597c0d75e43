package dev.gavel.verilog.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.expr.Sort;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import java.util.ArrayDeque;
import java.util.Deque;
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
  private static final List<String> DECIMAL_TASKS =
      List.of("$display", "$write", "$fdisplay", "$fwrite");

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
        boolean prints = printsDecimals(guarded.task());
        for (SystemTask.Argument argument : guarded.task().arguments()) {
          if (!prints || argument.signed() || scaled(argument.value()).op() != Op.TASK_RESULT) {
            needVariables(argument.value());
          }
        }
      }
    }
  }

  /** In any other base Icarus Verilog pads a bare call unlike a vector of the same width. */
  private static boolean printsDecimals(SystemTask task) {
    if (!DECIMAL_TASKS.contains(task.name())) {
      return false;
    }
    Deque<Character> letters = new ArrayDeque<>();
    for (SystemTask.Argument argument : task.arguments()) {
      Expr value = argument.value();
      Character letter = letters.poll();
      if (letter == null && value.op() == Op.STRING) {
        addLetters(value.text(), letters);
      } else if (letter == null
          ? value.sort() == Sort.STRING
          : value.op() == Op.TASK_RESULT && "dt".indexOf(letter) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Adds the letter of each field of {@code format} that takes an argument. */
  private static void addLetters(String format, Deque<Character> letters) {
    boolean isInField = false;
    for (int i = 0; i < format.length(); i++) {
      char next = Character.toLowerCase(format.charAt(i));
      if (isInField && Character.isLetter(next) && next != 'm' && next != 'l') {
        letters.add(next);
      }
      isInField = isInField ? next != '%' && !Character.isLetter(next) : next == '%';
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
    // After another module's $finish, Icarus Verilog lets a process make one more call of a task.
    // Evaluating the time inside an expression would be that call, and lose the line.
    return argument.op() == Op.TASK_RESULT
        ? call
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
