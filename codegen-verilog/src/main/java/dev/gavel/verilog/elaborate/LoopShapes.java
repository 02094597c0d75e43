package dev.gavel.verilog.elaborate;

import dev.gavel.verilog.source.parse.VerilogParser;
import dev.gavel.verilog.source.parse.VerilogParser.AssignmentContext;
import dev.gavel.verilog.source.parse.VerilogParser.BinaryContext;
import dev.gavel.verilog.source.parse.VerilogParser.CallContext;
import dev.gavel.verilog.source.parse.VerilogParser.CallStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.DeclaratorContext;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.source.parse.VerilogParser.ForStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.ItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.LoopHeaderContext;
import dev.gavel.verilog.source.parse.VerilogParser.ReferenceContext;
import dev.gavel.verilog.source.parse.VerilogParser.RoutineItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.TargetContext;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Recognises the usual forms of a {@code for} loop from its text. */
public final class LoopShapes {
  private LoopShapes() {}

  /** The name that the header assigns first. */
  public static String counter(LoopHeaderContext header) {
    return header.first.target().getText();
  }

  /** Whether the header steps the variable that it starts, and the body leaves that alone. */
  public static boolean isCounted(ForStatementContext loop) {
    String counter = counter(loop.loopHeader());
    return loop.loopHeader().next.target().getText().equals(counter)
        && !has(loop.statement(), counter, false)
        && !mayBeAssignedByCall(loop, counter);
  }

  private static boolean mayBeAssignedByCall(ForStatementContext loop, String counter) {
    boolean calls = false;
    for (ParseTree node : Trees.getDescendants(loop.statement())) {
      if (node instanceof CallStatementContext task && task.SYSTEM_NAME() == null) {
        List<ExpressionContext> arguments = Binder.actuals(task.arguments());
        if (arguments.stream().anyMatch(argument -> argument.getText().equals(counter))
            && routines(loop)
                .anyMatch(
                    routine ->
                        routine.name.getText().equals(task.name.getText())
                            && hasOutputs(routine))) {
          return true;
        }
        calls = true;
      }
      calls |= node instanceof CallContext function && function.SYSTEM_NAME() == null;
    }
    return calls
        && loop.loopHeader().type() == null
        && routines(loop)
            .anyMatch(routine -> has(routine, counter, false) && !declares(routine, counter));
  }

  /** Those that are declared around a loop, but for one that it is in. */
  private static Stream<RoutineItemContext> routines(ParserRuleContext inner) {
    ParserRuleContext outer = inner.getParent();
    if (outer == null) {
      return Stream.empty();
    }
    return Stream.concat(
        Modules.withoutRegions(outer.getRuleContexts(ItemContext.class)).stream()
            .filter(item -> item instanceof RoutineItemContext && !item.equals(inner))
            .map(RoutineItemContext.class::cast),
        routines(outer));
  }

  private static boolean hasOutputs(RoutineItemContext routine) {
    return Trees.findAllRuleNodes(routine, VerilogParser.RULE_typeWord).stream()
        .anyMatch(word -> word.getText().matches("output|inout"));
  }

  private static boolean declares(RoutineItemContext routine, String name) {
    return Trees.getDescendants(routine).stream()
        .anyMatch(
            node ->
                (node instanceof DeclaratorContext declarator
                        && declarator.ID().getText().equals(name))
                    || (node instanceof LoopHeaderContext header
                        && header.type() != null
                        && counter(header).equals(name)));
  }

  /** The test, if it orders the counter against something that does not depend on it. */
  public static @Nullable BinaryContext bound(LoopHeaderContext header) {
    return header.expression() instanceof BinaryContext test
            && List.of("<", "<=", ">", ">=").contains(test.operator.getText())
            && hasCounterFirst(test, counter(header))
        ? test
        : null;
  }

  /** Whether each turn adds or subtracts something that does not depend on the counter. */
  public static boolean isAdditive(LoopHeaderContext header) {
    String counter = counter(header);
    AssignmentContext next = header.next;
    return switch (next.operator.getText()) {
      case "++", "--" -> true;
      case "+=", "-=" -> !mentions(next.expression(), counter);
      case "=" ->
          next.expression() instanceof BinaryContext sum
              && List.of("+", "-").contains(sum.operator.getText())
              && hasCounterFirst(sum, counter);
      default -> false;
    };
  }

  private static boolean hasCounterFirst(BinaryContext binary, String counter) {
    return binary.expression(0).getText().equals(counter)
        && !mentions(binary.expression(1), counter);
  }

  public static boolean mentions(ParseTree tree, String name) {
    return has(tree, name, true);
  }

  private static boolean has(ParseTree tree, String name, boolean evenIfRead) {
    if (tree instanceof ReferenceContext reference
        && (evenIfRead || reference.getParent() instanceof TargetContext)
        && reference.ID().getText().equals(name)) {
      return true;
    }
    for (int i = 0; i < tree.getChildCount(); i++) {
      if (has(tree.getChild(i), name, evenIfRead)) {
        return true;
      }
    }
    return false;
  }
}
