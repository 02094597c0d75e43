package dev.gavel.verilog.width;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.source.Numerals;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Computes constant expressions at the types that the typer gave them, each node once. */
public final class Evaluator {
  /** Wider powers would take minutes. */
  private static final int WIDEST_POWER = 1 << 13;

  private final IdentityHashMap<Typed, Optional<BigInteger>> values = new IdentityHashMap<>();
  private final Leaves leaves;

  /** Gives the values of names, of selections from them, and of calls of the design's functions. */
  @FunctionalInterface
  public interface Leaves {
    /** Null if the value is not known. */
    @Nullable BigInteger valueOf(Typed leaf, List<BigInteger> operands);
  }

  public Evaluator() {
    this((leaf, operands) -> null);
  }

  public Evaluator(Leaves leaves) {
    this.leaves = leaves;
  }

  /** The number that the node stands for in its context; null if it is real, unknown or varies. */
  public @Nullable BigInteger valueOf(Typed node) {
    if (!values.containsKey(node)) {
      BigInteger raw = node.self().real() || node.inContext().real() ? null : compute(node);
      values.put(node, Optional.ofNullable(raw).map(value -> wrap(value, node.inContext())));
    }
    return values.getOrDefault(node, Optional.empty()).orElse(null);
  }

  /** The number that the low bits of {@code value} stand for in a type. */
  public static BigInteger wrap(BigInteger value, ValueType type) {
    BigInteger bits = BitVectors.truncate(value, type.width());
    return type.signed() ? BitVectors.signed(bits, type.width()) : bits;
  }

  private @Nullable BigInteger compute(Typed node) {
    Expression expression = node.expression();
    if (expression instanceof Expression.Conditional) {
      BigInteger condition = valueOf(node.operands().get(0));
      return condition == null
          ? null
          : valueOf(node.operands().get(condition.signum() != 0 ? 1 : 2));
    }
    if (expression instanceof Expression.Inside inside) {
      return inside(inside, node.operands());
    } else if (expression instanceof Expression.Binary binary
        && (binary.operator() == BinaryOperator.MATCHES
            || binary.operator() == BinaryOperator.NOT_MATCHES)) {
      Boolean same = matches(node.operands().get(0), node.operands().get(1));
      return same == null ? null : truth(same == (binary.operator() == BinaryOperator.MATCHES));
    } else if (node.operands().stream().anyMatch(operand -> operand.inContext().real())) {
      return new Reals(this).integerOf(node);
    }
    List<BigInteger> operands = new ArrayList<>();
    for (Typed operand : node.operands()) {
      BigInteger value = valueOf(operand);
      if (value == null) {
        return decidedByOneOperand(node);
      }
      operands.add(value);
    }
    if (expression instanceof Expression.Binary binary) {
      return binary(binary.operator(), operands.get(0), operands.get(1), node);
    } else if (expression instanceof Expression.Unary unary) {
      return unary(unary, operands.get(0), node.operands().get(0).inContext().width());
    } else if (expression instanceof Expression.Fill fill) {
      return "01".indexOf(fill.digit()) < 0 ? null : BigInteger.valueOf('0' - fill.digit());
    }
    // The rest are computed at their own width, and extend with their sign only in a signed
    // context.
    BigInteger own = atom(node, operands);
    return own == null
        ? null
        : wrap(own, new ValueType(node.self().width(), node.inContext().signed(), false));
  }

  /** The value of a real or integer node as a real; null if it is unknown or varies. */
  public @Nullable Double realOf(Typed node) {
    return new Reals(this).valueOf(node);
  }

  /** Compares as {@code ==?} does: x and z digits of the pattern match anything. */
  public @Nullable Boolean matches(Typed subject, Typed pattern) {
    BigInteger value = valueOf(subject);
    Wildcard wildcard = Wildcard.of(pattern, this);
    return (value == null || wildcard == null) ? null : wildcard.matches(value);
  }

  private @Nullable BigInteger inside(Expression.Inside inside, List<Typed> operands) {
    BigInteger subject = valueOf(operands.get(0));
    boolean found = false;
    for (int i = 1; i < operands.size(); i++) {
      if (inside.rangeStarts().contains(i - 1)) {
        BigInteger low = valueOf(operands.get(i));
        BigInteger high = valueOf(operands.get(++i));
        if (subject == null || low == null || high == null) {
          return null;
        }
        found |= low.compareTo(subject) <= 0 && subject.compareTo(high) <= 0;
      } else {
        Boolean same = matches(operands.get(0), operands.get(i));
        if (same == null) {
          return null;
        }
        found |= same;
      }
    }
    return truth(found);
  }

  private @Nullable BigInteger decidedByOneOperand(Typed node) {
    if (node.expression() instanceof Expression.Binary binary
        && binary.operator().precedence() <= BinaryOperator.AND.precedence()) {
      boolean decisive = binary.operator() == BinaryOperator.OR;
      for (Typed operand : node.operands()) {
        BigInteger value = valueOf(operand);
        if (value != null && (value.signum() != 0) == decisive) {
          return truth(decisive);
        }
      }
    }
    return null;
  }

  private @Nullable BigInteger atom(Typed node, List<BigInteger> operands) {
    Expression expression = node.expression();
    if (expression instanceof Expression.Literal literal) {
      boolean known = literal.digits().indexOf('x') < 0 && literal.digits().indexOf('z') < 0;
      return known ? Numerals.value(literal.digits(), literal.radix().base()) : null;
    } else if (expression instanceof Expression.Text text) {
      return new BigInteger(1, text.bytes().getBytes(StandardCharsets.ISO_8859_1));
    } else if (expression instanceof Expression.Cast) {
      return operands.get(0);
    } else if (expression instanceof Expression.Call call && call.function().startsWith("$")) {
      return operands.size() == 1 ? system(call, operands.get(0), node.operands().get(0)) : null;
    } else if (expression instanceof Expression.Concatenation) {
      BigInteger joined = BigInteger.ZERO;
      for (int i = 0; i < operands.size(); i++) {
        int width = node.operands().get(i).self().width();
        joined = joined.shiftLeft(width).or(BitVectors.truncate(operands.get(i), width));
      }
      return joined;
    } else if (expression instanceof Expression.Replication replication) {
      int width = node.operands().get(0).self().width();
      return repeat(BitVectors.truncate(operands.get(0), width), width, replication.count());
    }
    return leaves.valueOf(node, operands);
  }

  private static BigInteger repeat(BigInteger bits, int width, int count) {
    if (count == 0) {
      return BigInteger.ZERO;
    }
    BigInteger half = repeat(bits, width, count / 2);
    BigInteger even = half.shiftLeft(count / 2 * width).or(half);
    return count % 2 == 0 ? even : even.shiftLeft(width).or(bits);
  }

  private static @Nullable BigInteger system(
      Expression.Call call, BigInteger value, Typed operand) {
    BigInteger bits = BitVectors.truncate(value, operand.self().width());
    return switch (call.function()) {
      case "$signed", "$unsigned", "$rtoi" -> value;
      case "$clog2" -> BigInteger.valueOf(bits.subtract(BigInteger.ONE).bitLength());
      case "$countones" -> BigInteger.valueOf(bits.bitCount());
      case "$onehot" -> truth(bits.bitCount() == 1);
      case "$onehot0" -> truth(bits.bitCount() <= 1);
      default -> null;
    };
  }

  private static BigInteger unary(Expression.Unary unary, BigInteger value, int width) {
    int ones = BitVectors.truncate(value, width).bitCount();
    return switch (unary.operator()) {
      case PLUS -> value;
      case NEGATE -> value.negate();
      case INVERT -> value.not();
      case NOT, REDUCE_NOR -> truth(ones == 0);
      case REDUCE_OR -> truth(ones != 0);
      case REDUCE_AND -> truth(ones == width);
      case REDUCE_NAND -> truth(ones != width);
      case REDUCE_XOR -> truth(ones % 2 == 1);
      case REDUCE_XNOR -> truth(ones % 2 == 0);
    };
  }

  private static @Nullable BigInteger binary(
      BinaryOperator operator, BigInteger left, BigInteger right, Typed node) {
    int width = node.inContext().width();
    BigInteger amount = BitVectors.truncate(right, node.operands().get(1).inContext().width());
    int places = amount.min(BigInteger.valueOf(width)).intValue();
    return switch (operator) {
      case POWER -> power(left, right, width);
      case MULTIPLY -> left.multiply(right);
      case DIVIDE -> right.signum() == 0 ? null : left.divide(right);
      case REMAINDER -> right.signum() == 0 ? null : left.remainder(right);
      case ADD -> left.add(right);
      case SUBTRACT -> left.subtract(right);
      case SHIFT_LEFT, ARITHMETIC_SHIFT_LEFT -> left.shiftLeft(places);
      case SHIFT_RIGHT -> BitVectors.truncate(left, width).shiftRight(places);
      case ARITHMETIC_SHIFT_RIGHT -> left.shiftRight(places);
      case LESS -> truth(left.compareTo(right) < 0);
      case LESS_OR_EQUAL -> truth(left.compareTo(right) <= 0);
      case GREATER -> truth(left.compareTo(right) > 0);
      case GREATER_OR_EQUAL -> truth(left.compareTo(right) >= 0);
      case EQUAL, IDENTICAL, MATCHES -> truth(left.equals(right));
      case NOT_EQUAL, NOT_IDENTICAL, NOT_MATCHES -> truth(!left.equals(right));
      case BIT_AND -> left.and(right);
      case BIT_XOR -> left.xor(right);
      case BIT_XNOR -> left.xor(right).not();
      case BIT_OR -> left.or(right);
      case AND -> truth(left.signum() != 0 && right.signum() != 0);
      case OR -> truth(left.signum() != 0 || right.signum() != 0);
    };
  }

  private static @Nullable BigInteger power(BigInteger base, BigInteger exponent, int width) {
    if (exponent.signum() >= 0 || base.abs().equals(BigInteger.ONE)) {
      return width > WIDEST_POWER
          ? null
          : base.modPow(exponent.abs(), BigInteger.ONE.shiftLeft(width));
    }
    return base.signum() == 0 ? null : BigInteger.ZERO;
  }

  static BigInteger truth(boolean holds) {
    return holds ? BigInteger.ONE : BigInteger.ZERO;
  }
}
