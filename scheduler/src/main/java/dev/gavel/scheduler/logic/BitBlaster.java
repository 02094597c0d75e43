package dev.gavel.scheduler.logic;

import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/** Translates expressions into a {@link Circuit}, as arrays of signals from bit 0 up. */
final class BitBlaster {
  /** Wider products and quotients count as free variables: their gates would fill the memory. */
  private static final int WIDEST_PRODUCT = 128;

  /** So does any logic on wider operands than this, whose proofs would take minutes. */
  private static final int WIDEST_OPERAND = 1024;

  private final Circuit circuit = new Circuit();
  private final Map<Expr, int[]> blasted = new HashMap<>();

  boolean canHoldTogether(List<Expr> conditions) {
    int all = Circuit.TRUE;
    for (Expr condition : conditions) {
      all = circuit.and(all, bits(condition)[0]);
    }
    return circuit.canBeTrue(all);
  }

  private int[] bits(Expr expr) {
    int[] bits = blasted.get(expr);
    if (bits == null) {
      bits = Variables.isFree(expr) || isTooWide(expr) ? inputs(expr.width()) : blast(expr);
      blasted.put(expr, bits);
    }
    return bits;
  }

  private static boolean isTooWide(Expr expr) {
    boolean isWiring = expr.op() == Op.EXTRACT || expr.op() == Op.CONCAT;
    return !isWiring
        && expr.operands().stream().anyMatch(operand -> operand.width() > WIDEST_OPERAND);
  }

  private int[] blast(Expr expr) {
    int width = expr.width();
    if (expr.isConstant()) {
      return constant(width, expr.value());
    }
    int[] a = bits(expr.operand(0));
    int[] b = expr.operands().size() > 1 ? bits(expr.operand(1)) : a;
    return switch (expr.op()) {
      case NOT -> not(a);
      case AND, LOGICAL_AND -> zip(a, b, circuit::and);
      case OR, LOGICAL_OR -> zip(a, b, circuit::or);
      case XOR -> zip(a, b, circuit::xor);
      case REDUCE_AND -> new int[] {reduce(a, circuit::and)};
      case REDUCE_OR -> new int[] {reduce(a, circuit::or)};
      case REDUCE_XOR -> new int[] {reduce(a, circuit::xor)};
      case NEGATE -> subtract(filled(width, Circuit.FALSE), a);
      case ADD -> add(a, b, Circuit.FALSE);
      case SUBTRACT -> subtract(a, b);
      case MULTIPLY -> width > WIDEST_PRODUCT ? inputs(width) : multiply(a, b);
      case DIVIDE, REMAINDER ->
          width > WIDEST_PRODUCT ? inputs(width) : divide(a, b, expr.op() == Op.REMAINDER);
      case SHIFT_LEFT -> shift(a, b, -1, Circuit.FALSE);
      case SHIFT_RIGHT -> shift(a, b, 1, Circuit.FALSE);
      case SHIFT_RIGHT_SIGNED -> shift(a, b, 1, a[width - 1]);
      case EQUAL, IDENTICAL -> new int[] {equal(a, b)};
      case LESS -> new int[] {less(a, b)};
      case LESS_SIGNED -> new int[] {less(flipSign(a), flipSign(b))};
      case MUX -> mux(a[0], b, bits(expr.operand(2)));
      case SELECT -> select(a, expr.operands());
      case CONCAT -> concat(expr);
      case EXTRACT -> Arrays.copyOfRange(a, expr.low(), expr.low() + width);
      case SIGN_EXTEND -> extend(a, width, a[a.length - 1]);
      default -> throw new InternalCompilerError("no gates for " + expr.op());
    };
  }

  private int[] inputs(int width) {
    int[] bits = new int[width];
    Arrays.setAll(bits, i -> circuit.input());
    return bits;
  }

  private static int[] constant(int width, BigInteger value) {
    int[] bits = new int[width];
    Arrays.setAll(bits, i -> value.testBit(i) ? Circuit.TRUE : Circuit.FALSE);
    return bits;
  }

  private static int[] filled(int width, int signal) {
    return extend(new int[0], width, signal);
  }

  private static int[] extend(int[] bits, int width, int fill) {
    int[] wider = Arrays.copyOf(bits, width);
    Arrays.fill(wider, bits.length, width, fill);
    return wider;
  }

  private static int[] not(int[] bits) {
    return zip(bits, bits, (bit, same) -> -bit);
  }

  private static int[] flipSign(int[] bits) {
    int[] flipped = bits.clone();
    flipped[bits.length - 1] *= -1;
    return flipped;
  }

  private static int[] zip(int[] a, int[] b, IntBinaryOperator gate) {
    int[] bits = new int[a.length];
    Arrays.setAll(bits, i -> gate.applyAsInt(a[i], b[i]));
    return bits;
  }

  private static int reduce(int[] bits, IntBinaryOperator gate) {
    int result = bits[0];
    for (int i = 1; i < bits.length; i++) {
      result = gate.applyAsInt(result, bits[i]);
    }
    return result;
  }

  private int[] mux(int condition, int[] ifTrue, int[] ifFalse) {
    return zip(ifTrue, ifFalse, (one, other) -> circuit.mux(condition, one, other));
  }

  private int equal(int[] a, int[] b) {
    return -reduce(zip(a, b, circuit::xor), circuit::or);
  }

  private int less(int[] a, int[] b) {
    int less = Circuit.FALSE;
    for (int i = 0; i < a.length; i++) {
      less = circuit.mux(circuit.xor(a[i], b[i]), b[i], less);
    }
    return less;
  }

  private int[] add(int[] a, int[] b, int carryIn) {
    int[] sum = new int[a.length];
    int carry = carryIn;
    for (int i = 0; i < a.length; i++) {
      int differ = circuit.xor(a[i], b[i]);
      sum[i] = circuit.xor(differ, carry);
      carry = circuit.or(circuit.and(a[i], b[i]), circuit.and(differ, carry));
    }
    return sum;
  }

  private int[] subtract(int[] a, int[] b) {
    return add(a, not(b), Circuit.TRUE);
  }

  private int[] multiply(int[] a, int[] b) {
    int[] zero = filled(a.length, Circuit.FALSE);
    int[] product = zero;
    for (int i = 0; i < b.length; i++) {
      product = add(product, mux(b[i], moved(a, -i, Circuit.FALSE), zero), Circuit.FALSE);
    }
    return product;
  }

  /** Long division, on one bit more than the operands have. */
  private int[] divide(int[] a, int[] b, boolean wantsRemainder) {
    int[] divisor = extend(b, b.length + 1, Circuit.FALSE);
    int[] remainder = filled(divisor.length, Circuit.FALSE);
    int[] quotient = new int[a.length];
    for (int i = a.length - 1; i >= 0; i--) {
      remainder = moved(remainder, -1, a[i]);
      quotient[i] = -less(remainder, divisor);
      remainder = mux(quotient[i], subtract(remainder, divisor), remainder);
    }
    return wantsRemainder ? Arrays.copyOf(remainder, a.length) : quotient;
  }

  private int[] shift(int[] bits, int[] amount, int direction, int fill) {
    int[] shifted = bits;
    int distance = 1;
    for (int bit : amount) {
      shifted = mux(bit, moved(shifted, direction * distance, fill), shifted);
      distance = Math.min(2 * distance, bits.length);
    }
    return shifted;
  }

  /** Bit {@code i} of the result is bit {@code i + offset} of {@code bits}. */
  private static int[] moved(int[] bits, int offset, int fill) {
    int[] moved = new int[bits.length];
    Arrays.setAll(
        moved, i -> i + offset >= 0 && i + offset < bits.length ? bits[i + offset] : fill);
    return moved;
  }

  private int[] select(int[] index, List<Expr> operands) {
    int[] result = bits(operands.get(operands.size() - 1));
    for (int arm = operands.size() - 3; arm >= 0; arm--) {
      int chosen = equal(index, constant(index.length, BigInteger.valueOf(arm)));
      result = mux(chosen, bits(operands.get(1 + arm)), result);
    }
    return result;
  }

  private int[] concat(Expr expr) {
    int[] joined = new int[expr.width()];
    int low = expr.width();
    for (Expr part : expr.operands()) {
      low -= part.width();
      System.arraycopy(bits(part), 0, joined, low, part.width());
    }
    return joined;
  }
}
