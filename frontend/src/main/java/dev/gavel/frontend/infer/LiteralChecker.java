package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.List;

/** Turns literals into calls of the classes that overload them. */
final class LiteralChecker {
  private final Inference inference;

  LiteralChecker(Inference inference) {
    this.inference = inference;
  }

  /** A minus sign belongs to its literal, so that {@code -128} is an {@code Int#(8)}. */
  Core integer(Expr.IntegerLiteral literal, boolean negated, Type expected) {
    Span span = literal.span();
    BigInteger value = negated ? literal.value().negate() : literal.value();
    Core number = new Core.IntegerLiteral(value, span);
    Integer width = literal.width();
    if (width == null) {
      return overloaded(PreludeCalls.FROM_INTEGER, number, PreludeTypes.INTEGER, expected, span);
    }
    if (value.bitLength() + (value.signum() < 0 ? 1 : 0) > width) {
      throw TypeFault.LITERAL_TOO_LARGE.error(span, value, width);
    }
    Type size = Types.number(width);
    Core bits = bits(value.mod(BigInteger.ONE.shiftLeft(width)), size, span).core();
    return overloaded(
        PreludeCalls.FROM_SIZED_INTEGER, bits, PreludeTypes.bit(size), expected, span);
  }

  Core real(Expr.RealLiteral literal, Type expected) {
    Core number = new Core.RealLiteral(literal.value());
    return overloaded(PreludeCalls.FROM_REAL, number, PreludeTypes.REAL, expected, literal.span());
  }

  Core string(Expr.StringLiteral literal, Type expected) {
    Core text = new Core.StringLiteral(literal.value(), literal.span());
    return overloaded(
        PreludeCalls.FROM_STRING, text, PreludeTypes.STRING, expected, literal.span());
  }

  /** A constant of type {@code Bit#(width)}. */
  static Typed bits(BigInteger value, Type width, Span span) {
    Core number = new Core.IntegerLiteral(value, span);
    return new Typed(
        PreludeCalls.direct(PreludeCalls.INTEGER_TO_BIT, List.of(width), span, number),
        PreludeTypes.bit(width));
  }

  /** Converts {@code value} to the expected type, unless that proves to be its own. */
  private Core overloaded(String conversion, Core value, Type own, Type expected, Span span) {
    if (Types.zonk(expected).equals(own)) {
      return value;
    }
    Typed converted = inference.prelude.call(conversion, span, new Typed(value, own));
    inference.unify(expected, converted.type(), span);
    return inference.holes.later(() -> Types.zonk(expected).equals(own) ? value : converted.core());
  }
}
