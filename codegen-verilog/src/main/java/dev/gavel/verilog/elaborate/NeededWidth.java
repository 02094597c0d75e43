package dev.gavel.verilog.elaborate;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.verilog.source.parse.VerilogParser.LiteralContext;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Sizing;
import dev.gavel.verilog.width.Evaluator;
import dev.gavel.verilog.width.Typed;
import java.math.BigInteger;
import java.util.List;

/**
 * The width that the author of an expression has in mind: its own, except that a constant whose
 * size is not written out counts by its value. So {@code count + 1} is as wide as {@code count}.
 */
public final class NeededWidth {
  private final Unit unit;
  private final Evaluator evaluator = new Evaluator();

  private NeededWidth(Unit unit) {
    this.unit = unit;
  }

  public static int of(Typed typed, Unit unit) {
    return typed.self().real() ? 0 : new NeededWidth(unit).of(typed);
  }

  /** Whether the expression is a constant whose size is not written out. */
  static boolean countsByValue(Typed typed, Unit unit) {
    NeededWidth widths = new NeededWidth(unit);
    return widths.evaluator.valueOf(typed) != null && !widths.isWrittenOut(typed.expression());
  }

  private int of(Typed node) {
    Expression expression = node.expression();
    BigInteger value = evaluator.valueOf(node);
    List<Typed> operands = node.operands();
    if (value != null && !isWrittenOut(expression)) {
      // An unsigned constant with its top bits set may be a negative number that lost its sign.
      int width = node.inContext().width();
      BigInteger signed = BitVectors.signed(BitVectors.truncate(value, width), width);
      return Math.max(1, signed.signum() < 0 ? signed.bitLength() + 1 : signed.bitLength());
    } else if (expression instanceof Expression.Literal literal
        && literal.size() == Expression.Literal.UNSIZED) {
      return 1;
    } else if (expression instanceof Expression.Call call
        && call.function().startsWith("$imported_")) {
      // Only the C that registers such a function knows its width.
      return 1;
    } else if (expression instanceof Expression.Conditional) {
      BigInteger condition = evaluator.valueOf(operands.get(0));
      return condition == null
          ? Math.max(of(operands.get(1)), of(operands.get(2)))
          : of(operands.get(condition.signum() != 0 ? 1 : 2));
    } else if (expression instanceof Expression.Unary unary
        && unary.operator().sizing() == Sizing.CONTEXT) {
      return of(operands.get(0));
    } else if (expression instanceof Expression.Binary binary) {
      return binary(binary.operator(), operands);
    }
    return node.self().width();
  }

  private int binary(BinaryOperator operator, List<Typed> operands) {
    return switch (operator.sizing()) {
      case CONTEXT -> Math.max(of(operands.get(0)), of(operands.get(1)));
      case LEFT_CONTEXT -> of(operands.get(0));
      case COMPARISON, TRUTH -> 1;
    };
  }

  private boolean isWrittenOut(Expression expression) {
    Origin origin = unit.originOf(expression);
    return expression instanceof Expression.Concatenation
        || expression instanceof Expression.Replication
        || (expression instanceof Expression.Literal literal
            && literal.size() != Expression.Literal.UNSIZED
            && (origin == null || origin.node() instanceof LiteralContext));
  }
}
