package dev.gavel.verilog.width;

import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.UnaryOperator;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Computes the constant expressions that have real operands. */
final class Reals {
  private final Evaluator integers;

  Reals(Evaluator integers) {
    this.integers = integers;
  }

  @Nullable Double valueOf(Typed node) {
    Expression expression = node.expression();
    if (!node.self().real()) {
      BigInteger value =
          integers.valueOf(
              node.inContext().real()
                  ? new Typed(expression, node.self(), node.self(), node.operands())
                  : node);
      return value == null ? null : value.doubleValue();
    } else if (expression instanceof Expression.Real real) {
      return real.value();
    }
    double[] operands = operands(node);
    double result = operands == null ? Double.NaN : apply(expression, operands);
    return Double.isFinite(result) ? result : null;
  }

  /** For a comparison of reals, or their conversion. */
  @Nullable BigInteger integerOf(Typed node) {
    double[] operands = operands(node);
    Expression expression = node.expression();
    if (operands == null) {
      return null;
    } else if (expression instanceof Expression.Binary binary) {
      int order = Double.compare(operands[0] + 0.0, operands[1] + 0.0);
      return switch (binary.operator()) {
        case LESS -> Evaluator.truth(order < 0);
        case LESS_OR_EQUAL -> Evaluator.truth(order <= 0);
        case GREATER -> Evaluator.truth(order > 0);
        case GREATER_OR_EQUAL -> Evaluator.truth(order >= 0);
        case EQUAL -> Evaluator.truth(order == 0);
        case NOT_EQUAL -> Evaluator.truth(order != 0);
        default -> null;
      };
    }
    if (expression instanceof Expression.Unary unary && unary.operator() == UnaryOperator.NOT) {
      return Evaluator.truth(operands[0] == 0);
    }
    String function = expression instanceof Expression.Call call ? call.function() : "";
    BigDecimal exact = new BigDecimal(operands[0]);
    BigInteger rounded = exact.setScale(0, RoundingMode.HALF_UP).toBigInteger();
    return switch (function) {
      case "$rtoi" -> exact.toBigInteger();
      case "$clog2" -> BigInteger.valueOf(rounded.subtract(BigInteger.ONE).bitLength());
      default -> expression instanceof Expression.Cast ? rounded : null;
    };
  }

  private double @Nullable [] operands(Typed node) {
    double[] values = new double[node.operands().size()];
    for (int i = 0; i < values.length; i++) {
      Double value = valueOf(node.operands().get(i));
      if (value == null || !Double.isFinite(value)) {
        return null;
      }
      values[i] = value;
    }
    return values.length == 0 ? null : values;
  }

  private static double apply(Expression expression, double[] operands) {
    double first = operands[0];
    double last = operands[operands.length - 1];
    if (expression instanceof Expression.Binary binary) {
      return switch (binary.operator()) {
        case ADD -> first + last;
        case SUBTRACT -> first - last;
        case MULTIPLY -> first * last;
        case DIVIDE -> first / last;
        case POWER -> StrictMath.pow(first, last);
        default -> Double.NaN;
      };
    } else if (expression instanceof Expression.Unary unary) {
      return unary.operator() == UnaryOperator.NEGATE ? -first : first;
    } else if (expression instanceof Expression.Conditional) {
      return first != 0 ? operands[1] : last;
    }
    return switch (expression instanceof Expression.Call call ? call.function() : "") {
      case "$itor" -> first;
      case "$ceil" -> Math.ceil(first);
      case "$floor" -> Math.floor(first);
      case "$ln" -> StrictMath.log(first);
      case "$log10" -> StrictMath.log10(first);
      case "$exp" -> StrictMath.exp(first);
      case "$sqrt" -> Math.sqrt(first);
      case "$pow" -> StrictMath.pow(first, last);
      default -> Double.NaN;
    };
  }
}
