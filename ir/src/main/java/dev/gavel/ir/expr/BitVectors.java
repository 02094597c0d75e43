package dev.gavel.ir.expr;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/** Arithmetic on bit vectors, each held as an unsigned {@link BigInteger} beside its width. */
public final class BitVectors {
  private BitVectors() {}

  public static BigInteger ones(int width) {
    return BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
  }

  /** Returns the low {@code width} bits of any integer, in two's complement. */
  public static BigInteger truncate(BigInteger value, int width) {
    return value.signum() >= 0 && value.bitLength() <= width ? value : value.and(ones(width));
  }

  public static BigInteger signed(BigInteger value, int width) {
    boolean negative = width > 0 && value.testBit(width - 1);
    return negative ? value.subtract(BigInteger.ONE.shiftLeft(width)) : value;
  }

  /** The value of an undefined vector: the odd bits are set. */
  public static BigInteger dontCarePattern(int width) {
    return truncate(ones(width + (width & 1)).divide(BigInteger.valueOf(3)).shiftLeft(1), width);
  }

  /**
   * Computes a bit-vector operator from its operands' values. Division by zero, which Verilog
   * leaves unknown, gives all ones and the remainder gives the dividend.
   *
   * @throws IllegalArgumentException for a leaf that has no value of its own, such as an input
   */
  public static BigInteger evaluate(Expr expr, Function<Expr, BigInteger> valueOf) {
    List<Expr> operands = expr.operands();
    int width = expr.width();
    return switch (expr.op()) {
      case CONSTANT -> expr.value();
      case DONT_CARE -> dontCarePattern(width);
      case MUX -> valueOf.apply(operands.get(valueOf.apply(operands.get(0)).signum() != 0 ? 1 : 2));
      case SELECT -> {
        BigInteger last = BigInteger.valueOf(operands.size() - 2L);
        yield valueOf.apply(operands.get(1 + valueOf.apply(operands.get(0)).min(last).intValue()));
      }
      case CONCAT -> {
        BigInteger joined = BigInteger.ZERO;
        for (Expr part : operands) {
          joined = joined.shiftLeft(part.width()).or(valueOf.apply(part));
        }
        yield joined;
      }
      case EXTRACT -> truncate(valueOf.apply(operands.get(0)).shiftRight(expr.low()), width);
      case SIGN_EXTEND ->
          truncate(signed(valueOf.apply(operands.get(0)), operands.get(0).width()), width);
      default -> {
        if (operands.isEmpty() || expr.op() == Op.FOREIGN) {
          throw new IllegalArgumentException(expr.op() + " has no value of its own");
        }
        Expr left = operands.get(0);
        yield operands.size() == 1
            ? unary(expr.op(), left.width(), valueOf.apply(left))
            : binary(expr.op(), left.width(), valueOf.apply(left), valueOf.apply(operands.get(1)));
      }
    };
  }

  static BigInteger unary(Op op, int width, BigInteger value) {
    return switch (op) {
      case NOT -> truncate(value.not(), width);
      case NEGATE -> truncate(value.negate(), width);
      case REDUCE_AND -> bit(value.bitCount() == width);
      case REDUCE_OR -> bit(value.signum() != 0);
      case REDUCE_XOR -> bit(value.bitCount() % 2 == 1);
      default -> throw new IllegalArgumentException(op + " is not a unary operator");
    };
  }

  /** Applies a binary operator whose left operand has {@code width} bits. */
  static BigInteger binary(Op op, int width, BigInteger left, BigInteger right) {
    return switch (op) {
      case AND, LOGICAL_AND -> left.and(right);
      case OR, LOGICAL_OR -> left.or(right);
      case XOR -> left.xor(right);
      case ADD -> truncate(left.add(right), width);
      case SUBTRACT -> truncate(left.subtract(right), width);
      case MULTIPLY -> truncate(left.multiply(right), width);
      case DIVIDE -> right.signum() == 0 ? ones(width) : left.divide(right);
      case REMAINDER -> right.signum() == 0 ? left : left.remainder(right);
      case SHIFT_LEFT -> truncate(left.shiftLeft(shiftAmount(right, width)), width);
      case SHIFT_RIGHT -> left.shiftRight(shiftAmount(right, width));
      case SHIFT_RIGHT_SIGNED ->
          truncate(signed(left, width).shiftRight(shiftAmount(right, width)), width);
      case EQUAL, IDENTICAL -> bit(left.equals(right));
      case LESS -> bit(left.compareTo(right) < 0);
      case LESS_SIGNED -> bit(signed(left, width).compareTo(signed(right, width)) < 0);
      default -> throw new IllegalArgumentException(op + " is not a binary operator");
    };
  }

  /** Any shift by the width or more has the same effect. */
  static int shiftAmount(BigInteger amount, int width) {
    return amount.min(BigInteger.valueOf(width)).intValue();
  }

  private static BigInteger bit(boolean set) {
    return set ? BigInteger.ONE : BigInteger.ZERO;
  }
}
