package dev.gavel.verilog.elaborate;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Radix;
import dev.gavel.verilog.width.Evaluator;
import dev.gavel.verilog.width.Typed;
import dev.gavel.verilog.width.ValueType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The value of a parameter.
 *
 * @param value null if it has unknown bits or cannot be computed; of a real, its IEEE 754 bits
 * @param text whether it was written as a string
 */
public record Constant(ValueType type, @Nullable BigInteger value, boolean text) {
  public static Constant of(ValueType type, @Nullable BigInteger value) {
    return new Constant(type, value, false);
  }

  public static Constant of(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    ValueType type = ValueType.unsigned(Byte.SIZE * Math.max(1, bytes.length));
    return new Constant(type, new BigInteger(1, bytes), true);
  }

  static Constant of(Typed typed) {
    Evaluator evaluator = new Evaluator();
    return typed.inContext().real()
        ? ofReal(evaluator.realOf(typed))
        : new Constant(
            typed.inContext(),
            evaluator.valueOf(typed),
            typed.expression() instanceof Expression.Text);
  }

  private static Constant ofReal(@Nullable Double real) {
    return of(
        ValueType.REAL, real == null ? null : BigInteger.valueOf(Double.doubleToLongBits(real)));
  }

  /** As it would be after assignment to a variable of that type. */
  Constant as(ValueType target) {
    if (value == null || target.equals(type)) {
      return new Constant(target, value, text);
    } else if (target.real()) {
      return ofReal(value.doubleValue());
    } else if (type.real()) {
      return of(
          target, Evaluator.wrap(rounded(Double.longBitsToDouble(value.longValue())), target));
    }
    return of(target, Evaluator.wrap(value, target));
  }

  private static BigInteger rounded(double real) {
    return Double.isFinite(real)
        ? new BigDecimal(real).setScale(0, RoundingMode.HALF_UP).toBigInteger()
        : BigInteger.ZERO;
  }

  /** A new literal of this type and value, if that is known. */
  @Nullable Expression literal() {
    if (value == null) {
      return null;
    } else if (type.real()) {
      return new Expression.Real(Double.longBitsToDouble(value.longValue()));
    }
    BigInteger bits = BitVectors.truncate(value, type.width());
    if (text && !type.signed() && bits.bitLength() > type.width() - Byte.SIZE) {
      byte[] bytes = bits.toByteArray();
      int length = type.width() / Byte.SIZE;
      return new Expression.Text(
          new String(bytes, bytes.length - length, length, StandardCharsets.ISO_8859_1));
    } else if (text && bits.signum() == 0 && type.width() == Byte.SIZE) {
      return new Expression.Text("");
    }
    return new Expression.Literal(type.width(), type.signed(), Radix.DECIMAL, bits.toString());
  }
}
