package dev.gavel.ir.expr;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A concatenation that ends in a constant, as {@code x << 5} does. Arithmetic with another constant
 * leaves those bits known, so an index such as {@code (x << 5) + 3} reaches few elements.
 */
record ConstantTail(Expr head, Expr tail) {
  static @Nullable ConstantTail of(Expr expr, Exprs exprs) {
    if (expr.op() != Op.CONCAT) {
      return null;
    }
    Expr tail = expr.operand(expr.operands().size() - 1);
    return tail.isConstant()
        ? new ConstantTail(exprs.extract(expr, expr.width() - 1, tail.width()), tail)
        : null;
  }

  /** The bits of {@code value} that lie beside the head. */
  BigInteger headOf(BigInteger value) {
    return value.shiftRight(tail.width());
  }

  /** The bits of {@code value} that lie beside the tail. */
  BigInteger tailOf(BigInteger value) {
    return BitVectors.truncate(value, tail.width());
  }
}
