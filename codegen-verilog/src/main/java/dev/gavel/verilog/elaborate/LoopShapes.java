package dev.gavel.verilog.elaborate;

import dev.gavel.verilog.source.parse.VerilogParser.AssignmentContext;
import dev.gavel.verilog.source.parse.VerilogParser.BinaryContext;
import dev.gavel.verilog.source.parse.VerilogParser.ForStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.LoopHeaderContext;
import dev.gavel.verilog.source.parse.VerilogParser.ReferenceContext;
import dev.gavel.verilog.source.parse.VerilogParser.TargetContext;
import java.util.List;
import org.antlr.v4.runtime.tree.ParseTree;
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
        && !has(loop.statement(), counter, false);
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
