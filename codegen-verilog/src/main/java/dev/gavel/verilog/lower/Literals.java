package dev.gavel.verilog.lower;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Writes constants within the limits of Verilog's syntax and of its tools. */
final class Literals {
  /** Tools limit the length of a token, so a wider constant is written in parts. */
  private static final int WIDEST = 4096;

  private Literals() {}

  static Expression bits(int width, BigInteger value) {
    if (width <= WIDEST) {
      return Expression.Literal.of(width, value);
    }
    List<Expression> parts = new ArrayList<>();
    for (int low = (width - 1) / WIDEST * WIDEST; low >= 0; low -= WIDEST) {
      int size = Math.min(WIDEST, width - low);
      parts.add(Expression.Literal.of(size, BitVectors.truncate(value.shiftRight(low), size)));
    }
    return new Expression.Concatenation(parts);
  }

  static Expression.Text text(String characters) {
    byte[] bytes = characters.getBytes(StandardCharsets.UTF_8);
    return new Expression.Text(new String(bytes, StandardCharsets.ISO_8859_1));
  }

  /** Verilog has no literal for an infinity or for NaN. */
  static Expression real(double value) {
    if (Double.isFinite(value)) {
      return new Expression.Real(value);
    }
    Expression dividend = new Expression.Real(Double.isNaN(value) ? 0 : Math.signum(value));
    return new Expression.Binary(BinaryOperator.DIVIDE, dividend, new Expression.Real(0));
  }
}
