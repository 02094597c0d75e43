package dev.gavel.verilog.width;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Radix;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A constant whose x and z digits match anything.
 *
 * @param fixed the bits that must be 1
 * @param free the bits that may have any value
 */
public record Wildcard(BigInteger fixed, BigInteger free, int width) {
  /** At the width of the node's context. Null if the node is neither a constant nor a literal. */
  public static @Nullable Wildcard of(Typed node, Evaluator evaluator) {
    int width = node.inContext().width();
    BigInteger value = evaluator.valueOf(node);
    if (value != null) {
      return new Wildcard(BitVectors.truncate(value, width), BigInteger.ZERO, width);
    } else if (node.expression() instanceof Expression.Fill) {
      return new Wildcard(BigInteger.ZERO, ones(width), width);
    }
    if (!(node.expression() instanceof Expression.Literal literal)) {
      return null;
    }
    int own = literal.size() == Expression.Literal.UNSIZED ? width : literal.size();
    int base = literal.radix() == Radix.DECIMAL ? 2 : literal.radix().base();
    String digits = literal.digits();
    String full = Integer.toString(base - 1, base);
    BigInteger fixed = new BigInteger(digits.replaceAll("[xz]", "0"), literal.radix().base());
    BigInteger free =
        new BigInteger(digits.replaceAll("[^xz]", "0").replaceAll("[xz]", full), base);
    if (digits.charAt(0) >= 'x') {
      free = free.or(ones(own).andNot(ones(free.bitLength())));
    }
    return new Wildcard(BitVectors.truncate(fixed, own), BitVectors.truncate(free, own), width);
  }

  private static BigInteger ones(int count) {
    return BigInteger.ONE.shiftLeft(count).subtract(BigInteger.ONE);
  }

  public boolean matches(BigInteger value) {
    return BitVectors.truncate(value, width).andNot(free).equals(fixed);
  }
}
