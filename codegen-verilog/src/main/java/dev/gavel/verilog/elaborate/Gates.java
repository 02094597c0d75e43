package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.source.parse.VerilogParser.GateContext;
import dev.gavel.verilog.source.parse.VerilogParser.GateItemContext;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.UnaryOperator;
import java.util.List;

/** Elaborates gate primitives as the continuous assignments that they amount to. */
final class Gates {
  private Gates() {}

  static void elaborate(GateItemContext item, Block block) {
    String kind = item.kind.getText();
    for (GateContext gate : item.gate()) {
      List<ExpressionContext> terminals = gate.expression();
      boolean pulls = kind.startsWith("pull");
      boolean controlled = kind.contains("if");
      if (pulls
          ? terminals.size() != 1
          : controlled ? terminals.size() != 3 : terminals.size() < 2) {
        throw VerilogTrap.SYNTAX.error(
            block.span(gate), "`" + kind + "` cannot have " + terminals.size() + " terminal(s)");
      }
      int outputs = kind.equals("buf") || kind.equals("not") ? terminals.size() - 1 : 1;
      for (ExpressionContext output : terminals.subList(0, outputs)) {
        Binder binder = new Binder(block);
        List<Expression> inputs =
            terminals.subList(outputs, terminals.size()).stream().map(binder::bind).toList();
        Code.Assign assign = binder.assign(binder.target(output), value(kind, inputs), true, gate);
        Activity.Kind drive =
            pulls || controlled ? Activity.Kind.TRISTATE : Activity.Kind.CONTINUOUS;
        block.unit.activities.add(Activity.of(drive, block.span(gate), assign));
      }
    }
  }

  private static Expression value(String kind, List<Expression> inputs) {
    return switch (kind) {
      case "pullup" -> new Expression.Fill('1');
      case "pulldown" -> new Expression.Fill('0');
      case "buf" -> inputs.get(0);
      case "not" -> inverted(inputs.get(0));
      case "and" -> joined(BinaryOperator.BIT_AND, inputs);
      case "or" -> joined(BinaryOperator.BIT_OR, inputs);
      case "xor" -> joined(BinaryOperator.BIT_XOR, inputs);
      case "nand" -> inverted(value("and", inputs));
      case "nor" -> inverted(value("or", inputs));
      case "xnor" -> inverted(value("xor", inputs));
      default ->
          new Expression.Conditional(
              kind.endsWith("1") ? inputs.get(1) : inverted(inputs.get(1)),
              value(kind.substring(0, kind.indexOf("if")), inputs),
              new Expression.Fill('z'));
    };
  }

  private static Expression joined(BinaryOperator operator, List<Expression> inputs) {
    return inputs.stream()
        .reduce((left, right) -> new Expression.Binary(operator, left, right))
        .orElseThrow();
  }

  private static Expression inverted(Expression operand) {
    return new Expression.Unary(UnaryOperator.INVERT, operand);
  }
}
