package dev.gavel.verify.simulate;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.UnaryOperator;
import java.math.BigInteger;

/** Verilog's operators, on operands that already have the widths at which they are evaluated. */
final class Operators {
  private Operators() {}

  static Bits apply(UnaryOperator operator, Bits value) {
    return switch (operator) {
      case PLUS -> value;
      case NEGATE ->
          value.isKnown()
              ? Bits.of(value.width(), value.ones().negate())
              : Bits.unknown(value.width());
      case INVERT -> invert(value);
      case NOT, REDUCE_NOR -> not(value);
      case REDUCE_OR -> not(not(value));
      case REDUCE_AND -> not(invert(value));
      case REDUCE_NAND -> not(not(invert(value)));
      case REDUCE_XOR -> parity(value);
      case REDUCE_XNOR -> not(parity(value));
    };
  }

  /** {@code signed} is the sign of the left operand's context. */
  static Bits apply(BinaryOperator operator, Bits left, Bits right, boolean signed) {
    return switch (operator) {
      case POWER, MULTIPLY, DIVIDE, REMAINDER, ADD, SUBTRACT ->
          arithmetic(operator, left, right, signed);
      case SHIFT_LEFT, ARITHMETIC_SHIFT_LEFT -> shift(left, right, 1, false);
      case SHIFT_RIGHT -> shift(left, right, -1, false);
      case ARITHMETIC_SHIFT_RIGHT -> shift(left, right, -1, signed);
      case LESS -> less(left, right, signed);
      case GREATER -> less(right, left, signed);
      case LESS_OR_EQUAL -> not(less(right, left, signed));
      case GREATER_OR_EQUAL -> not(less(left, right, signed));
      case EQUAL -> equal(left, right);
      case NOT_EQUAL -> not(equal(left, right));
      case IDENTICAL -> Bits.of(left.equals(right));
      case NOT_IDENTICAL -> Bits.of(!left.equals(right));
      case MATCHES -> matches(left, right);
      case NOT_MATCHES -> not(matches(left, right));
      case BIT_AND -> and(left, right);
      case BIT_OR -> or(left, right);
      case BIT_XOR -> xor(left, right);
      case BIT_XNOR -> invert(xor(left, right));
      case AND -> decide(left.isTrue() && right.isTrue(), left.isFalse() || right.isFalse());
      case OR -> decide(left.isTrue() || right.isTrue(), left.isFalse() && right.isFalse());
    };
  }

  private static Bits decide(boolean holds, boolean fails) {
    return holds ? Bits.HIGH : fails ? Bits.LOW : Bits.UNKNOWN_BIT;
  }

  private static Bits not(Bits value) {
    return decide(value.isFalse(), value.isTrue());
  }

  private static Bits parity(Bits value) {
    return value.isKnown() ? Bits.of(value.ones().bitCount() % 2 == 1) : Bits.UNKNOWN_BIT;
  }

  private static Bits invert(Bits value) {
    return Bits.partly(value.width(), value.ones().not(), value.unknown());
  }

  private static Bits and(Bits left, Bits right) {
    BigInteger ones = left.ones().and(right.ones());
    if (left.isKnown() && right.isKnown()) {
      return Bits.of(left.width(), ones);
    }
    BigInteger possible = left.ones().or(left.unknown()).and(right.ones().or(right.unknown()));
    return new Bits(left.width(), ones, possible.andNot(ones));
  }

  private static Bits or(Bits left, Bits right) {
    BigInteger ones = left.ones().or(right.ones());
    return new Bits(left.width(), ones, left.unknown().or(right.unknown()).andNot(ones));
  }

  private static Bits xor(Bits left, Bits right) {
    return Bits.partly(
        left.width(), left.ones().xor(right.ones()), left.unknown().or(right.unknown()));
  }

  private static Bits equal(Bits left, Bits right) {
    return left.isKnown() && right.isKnown()
        ? Bits.of(left.ones().equals(right.ones()))
        : not(xor(left, right));
  }

  private static Bits matches(Bits value, Bits pattern) {
    return not(and(xor(value, pattern), Bits.of(value.width(), pattern.unknown().not())));
  }

  private static Bits less(Bits left, Bits right, boolean signed) {
    return left.isKnown() && right.isKnown()
        ? Bits.of(left.number(signed).compareTo(right.number(signed)) < 0)
        : Bits.UNKNOWN_BIT;
  }

  private static Bits shift(Bits value, Bits amount, int direction, boolean copiesSign) {
    int width = value.width();
    if (!amount.isKnown()) {
      return Bits.unknown(width);
    }
    int places = direction * amount.ones().min(BigInteger.valueOf(width)).intValue();
    BigInteger unknown = copiesSign ? BitVectors.signed(value.unknown(), width) : value.unknown();
    return Bits.partly(
        width, value.number(copiesSign).shiftLeft(places), unknown.shiftLeft(places));
  }

  private static Bits arithmetic(BinaryOperator operator, Bits left, Bits right, boolean signed) {
    int width = left.width();
    boolean divides = operator == BinaryOperator.DIVIDE || operator == BinaryOperator.REMAINDER;
    if (!left.isKnown() || !right.isKnown() || (divides && right.isFalse())) {
      return Bits.unknown(width);
    }
    return Bits.of(
        width,
        switch (operator) {
          case ADD -> left.ones().add(right.ones());
          case SUBTRACT -> left.ones().subtract(right.ones());
          case MULTIPLY -> left.ones().multiply(right.ones());
          case DIVIDE -> left.number(signed).divide(right.number(signed));
          case REMAINDER -> left.number(signed).remainder(right.number(signed));
          default -> left.ones().modPow(right.ones(), BigInteger.ONE.shiftLeft(width));
        });
  }
}
