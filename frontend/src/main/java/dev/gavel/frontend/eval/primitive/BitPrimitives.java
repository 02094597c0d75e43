package dev.gavel.frontend.eval.primitive;

import dev.gavel.frontend.eval.ArrayValue;
import dev.gavel.frontend.eval.BitsValue;
import dev.gavel.frontend.eval.Concatenations;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.GuardedBits;
import dev.gavel.frontend.eval.PartialBits;
import dev.gavel.frontend.eval.PrimitiveCall;
import dev.gavel.frontend.eval.Primitives;
import dev.gavel.frontend.eval.Readiness;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.Selector;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Undefined;
import dev.gavel.frontend.eval.Uninitialized;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.source.Numerals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Primitives on Booleans and bit vectors. */
final class BitPrimitives implements Primitives {
  @Override
  public @Nullable Value call(PrimitiveCall call) {
    Evaluator evaluator = call.evaluator();
    Exprs exprs = call.exprs();
    return switch (call.name()) {
      case "primBoolAnd" -> connective(call, Op.LOGICAL_AND);
      case "primBoolOr" -> connective(call, Op.LOGICAL_OR);
      case "primBoolNot" -> evaluator.bool(exprs.not(evaluator.condition(call.argument(0))));
      case "primUIntToBit", "primBitToUInt", "primIntToBit", "primBitToInt" -> call.force(0);
      case "primIntegerToBit" -> literal(call, "Bit", true, true);
      case "primIntegerToUInt" -> literal(call, "UInt", false, true);
      case "primIntegerToInt" -> literal(call, "Int", true, false);
      case "primIsStaticBit" -> isStatic(call, true);
      case "primIsStaticBool" -> isStatic(call, false);
      case "primBitToInteger" -> toInteger(call, false);
      case "primSignedBitToInteger" -> toInteger(call, true);
      case "primBitAdd" -> binary(call, Op.ADD);
      case "primBitSub" -> binary(call, Op.SUBTRACT);
      case "primBitMul" -> binary(call, Op.MULTIPLY);
      case "primBitQuot" -> divide(call, Op.DIVIDE);
      case "primBitRem" -> divide(call, Op.REMAINDER);
      case "primBitAnd" -> bitwise(call, Op.AND);
      case "primBitOr" -> bitwise(call, Op.OR);
      case "primBitXor" -> bitwise(call, Op.XOR);
      case "primBitNeg" -> unary(call, Op.NEGATE);
      case "primBitInvert" -> invert(call);
      case "primBitParity" -> unary(call, Op.REDUCE_XOR);
      case "primBitEq" ->
          Concatenations.differ(exprs, call.force(0), call.force(1))
              ? evaluator.bool(false)
              : compare(call, Op.EQUAL);
      case "primBitIdentical" -> compare(call, Op.IDENTICAL);
      case "primBitLess" -> compare(call, Op.LESS);
      case "primBitLessEq" -> compareOrEqual(call, Op.LESS);
      case "primBitSignedLess" -> compare(call, Op.LESS_SIGNED);
      case "primBitSignedLessEq" -> compareOrEqual(call, Op.LESS_SIGNED);
      case "primBitShiftLeft" -> shift(call, Op.SHIFT_LEFT);
      case "primBitShiftRight" -> shift(call, Op.SHIFT_RIGHT);
      case "primBitSignedShiftRight" -> shift(call, Op.SHIFT_RIGHT_SIGNED);
      case "primBitConcat" ->
          GuardedBits.join(
              evaluator,
              List.of(call.argument(0), call.argument(1)),
              new int[] {call.size(0), call.size(1)});
      case "primBitSlice" -> slice(call, call.integer(1), call.size(1));
      case "primBitSignExtend" -> new BitsValue(exprs.signExtend(call.bits(0, 0), call.size(1)));
      case "primBitReplace" ->
          replace(call, call.integer(1).intValue(), call.integer(2).intValue());
      case "primBitDynamicSelect" -> dynamicSelect(call);
      case "primBitJoin" -> join(call);
      default -> null;
    };
  }

  /** Asking this is no use of the value, and so brings no implicit condition. */
  private static Value isStatic(PrimitiveCall call, boolean isBits) {
    Evaluator evaluator = call.evaluator();
    Readiness outer = evaluator.openScope();
    Expr value = isBits ? call.bits(0, 0) : evaluator.condition(call.argument(0));
    evaluator.closeScope(outer);
    return evaluator.bool(value.isConstant());
  }

  /**
   * The right operand is evaluated, and need be ready, only when the left does not decide. A right
   * operand that always decides makes a run-time left one unnecessary.
   */
  private static Value connective(PrimitiveCall call, Op op) {
    Evaluator evaluator = call.evaluator();
    Expr decisive = call.exprs().bool(op == Op.LOGICAL_OR);
    Readiness outer = evaluator.openScope();
    Expr left = evaluator.condition(call.argument(0));
    Readiness leftReady = evaluator.closeScope(outer);
    if (left.isDontCare() || left.isConstant()) {
      evaluator.require(leftReady);
      return left.isDontCare() || left.equals(decisive) ? evaluator.bool(decisive) : call.force(1);
    }
    outer = evaluator.openScope();
    Expr right = evaluator.condition(call.argument(1));
    Readiness rightReady = evaluator.closeScope(outer);
    if (!right.equals(decisive)) {
      evaluator.require(leftReady);
    }
    Selector selector = Selector.condition(left);
    evaluator.require(
        op == Op.LOGICAL_OR
            ? Readiness.choice(selector, Readiness.ALWAYS, rightReady)
            : Readiness.choice(selector, rightReady, Readiness.ALWAYS));
    return evaluator.bool(call.exprs().binary(op, left, right));
  }

  private static Value literal(
      PrimitiveCall call, String type, boolean mayBeNegative, boolean mayUseTopBit) {
    BigInteger value = call.integer(0);
    int width = call.size(0);
    boolean fits =
        value.signum() < 0
            ? mayBeNegative && value.bitLength() < width
            : value.signum() == 0 || value.bitLength() <= (mayUseTopBit ? width : width - 1);
    if (!fits) {
      throw EvaluationFault.LITERAL_OUT_OF_RANGE.error(
          call.site(), Numerals.brief(value), type, width);
    }
    return new BitsValue(call.exprs().constant(width, value));
  }

  private static Value toInteger(PrimitiveCall call, boolean isSigned) {
    Expr bits = call.bits(0, 0);
    if (bits.isDontCare()) {
      return Undefined.VALUE;
    }
    if (!bits.isConstant()) {
      throw EvaluationFault.NOT_STATIC.error(call.site(), "number");
    }
    return new Scalar.OfInteger(
        isSigned ? BitVectors.signed(bits.value(), bits.width()) : bits.value());
  }

  private static Value unary(PrimitiveCall call, Op op) {
    return new BitsValue(call.exprs().unary(op, call.bits(0, 0)));
  }

  private static Value binary(PrimitiveCall call, Op op) {
    return new BitsValue(call.exprs().binary(op, call.bits(0, 0), call.bits(1, 0)));
  }

  private static Value invert(PrimitiveCall call) {
    Value byParts = Concatenations.inverted(call.exprs(), call.force(0));
    return byParts != null ? byParts : unary(call, Op.NOT);
  }

  private static Value bitwise(PrimitiveCall call, Op op) {
    Value byParts = Concatenations.combined(call.exprs(), op, call.force(0), call.force(1));
    return byParts != null ? byParts : binary(call, op);
  }

  private static Value shift(PrimitiveCall call, Op op) {
    Value operand = call.force(0);
    Expr amount = call.bits(1, 1);
    Value byParts =
        op == Op.SHIFT_RIGHT_SIGNED
            ? null
            : Concatenations.shifted(call.exprs(), op, operand, amount);
    return byParts != null
        ? byParts
        : new BitsValue(call.exprs().binary(op, call.bits(0, 0), amount));
  }

  private static Value divide(PrimitiveCall call, Op op) {
    Expr divisor = call.bits(1, 0);
    if (divisor.isZero() && divisor.width() > 0) {
      throw EvaluationFault.DIVISION_BY_ZERO.error(call.site());
    }
    return binary(call, op);
  }

  private static Value compare(PrimitiveCall call, Op op) {
    return call.evaluator().bool(call.exprs().binary(op, call.bits(0, 0), call.bits(1, 0)));
  }

  private static Value compareOrEqual(PrimitiveCall call, Op less) {
    Expr left = call.bits(0, 0);
    Expr greater = call.exprs().binary(less, call.bits(1, 0), left);
    return call.evaluator().bool(call.exprs().not(greater));
  }

  /** Takes {@code count} bits of a vector as wide as the first type argument says. */
  private static Value slice(PrimitiveCall call, BigInteger from, int count) {
    Evaluator evaluator = call.evaluator();
    int width = call.size(0);
    int low = from.min(BigInteger.valueOf(width)).intValue();
    int inside = Math.min(count, width - low);
    if (inside == count) {
      return GuardedBits.slice(evaluator, call.force(0), width, low, count);
    }
    Thunk zeros = new BitsValue(call.exprs().zero(count - inside));
    Thunk taken = GuardedBits.piece(evaluator, call.argument(0), width, low, inside);
    return GuardedBits.join(evaluator, List.of(zeros, taken), new int[] {count - inside, inside});
  }

  private static Value replace(PrimitiveCall call, int low, int count) {
    Evaluator evaluator = call.evaluator();
    Exprs exprs = call.exprs();
    int width = call.size(0);
    if (count == width) {
      return new BitsValue(exprs.resize(call.bits(3, 1), count));
    }
    Value vector = call.force(0);
    if (vector instanceof Uninitialized || vector instanceof PartialBits) {
      ArrayValue bits = PartialBits.split(evaluator, vector, width);
      for (int i = 0; i < count; i++) {
        int bit = i;
        bits =
            bits.with(
                low + i,
                evaluator.defer(() -> new BitsValue(exprs.extract(call.bits(3, 1), bit, bit))));
      }
      return new PartialBits(evaluator, bits);
    }
    int above = width - low - count;
    return GuardedBits.join(
        evaluator,
        List.of(
            GuardedBits.piece(evaluator, vector, width, low + count, above),
            evaluator.defer(() -> new BitsValue(exprs.resize(call.bits(3, 1), count))),
            GuardedBits.piece(evaluator, vector, width, 0, low)),
        new int[] {above, count, low});
  }

  private static Value dynamicSelect(PrimitiveCall call) {
    Exprs exprs = call.exprs();
    Expr vector = call.bits(0, 0);
    Expr position = call.bits(1, 1);
    return position.isDontCare()
        ? Undefined.VALUE
        : new BitsValue(exprs.resize(exprs.binary(Op.SHIFT_RIGHT, vector, position), 1));
  }

  private static Value join(PrimitiveCall call) {
    if (!(call.decided(0) instanceof ArrayValue parts)) {
      return Undefined.VALUE;
    }
    int[] widths = new int[parts.length()];
    Arrays.fill(widths, call.size(0));
    List<Thunk> joined = new ArrayList<>(parts.length());
    for (int i = parts.length() - 1; i >= 0; i--) {
      joined.add(parts.get(i));
    }
    // As in bsc, any part of a packed vector waits for all its elements.
    Value whole = GuardedBits.join(call.evaluator(), joined, widths);
    return whole instanceof GuardedBits guarded ? guarded.use(call.evaluator()) : whole;
  }
}
