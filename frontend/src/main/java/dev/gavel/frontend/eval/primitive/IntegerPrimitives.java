package dev.gavel.frontend.eval.primitive;

import dev.gavel.frontend.eval.ChoiceValue;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.PrimitiveCall;
import dev.gavel.frontend.eval.Primitives;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.diag.EvaluationFault;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Primitives on {@code Integer}. */
final class IntegerPrimitives implements Primitives {
  /** How many bits of a product cost as much to compute as one call does. */
  private static final int BITS_PER_UNIT = 512;

  @Override
  public @Nullable Value call(PrimitiveCall call) {
    Evaluator evaluator = call.evaluator();
    return switch (call.name()) {
      case "primIntegerAdd" -> of(call.integer(0).add(call.integer(1)));
      case "primIntegerSub" -> of(call.integer(0).subtract(call.integer(1)));
      case "primIntegerNeg" -> of(call.integer(0).negate());
      case "primIntegerMul" -> of(product(call, call.integer(0), call.integer(1)));
      case "primIntegerQuot" -> of(call.integer(0).divide(divisor(call)));
      case "primIntegerRem" -> of(call.integer(0).remainder(divisor(call)));
      case "primIntegerDiv" -> of(floorDivide(call.integer(0), divisor(call)));
      case "primIntegerMod" -> of(floorModulo(call.integer(0), divisor(call)));
      case "primIntegerPow" -> of(power(call, call.integer(0), call.integer(1)));
      case "primIntegerLog2" -> log2(call, call.integer(0));
      case "primIntegerEq" -> evaluator.bool(compare(call) == 0);
      case "primIntegerLess" -> evaluator.bool(compare(call) < 0);
      case "primIntegerLessEq" -> evaluator.bool(compare(call) <= 0);
      case "primIsStaticInteger" -> evaluator.bool(!(call.force(0) instanceof ChoiceValue));
      case "primIntegerToString" -> new Scalar.OfString(call.integer(0).toString());
      case "primIntegerToReal" -> new Scalar.OfReal(call.integer(0).doubleValue());
      default -> null;
    };
  }

  private static Value of(BigInteger value) {
    return new Scalar.OfInteger(value);
  }

  private static int compare(PrimitiveCall call) {
    return call.integer(0).compareTo(call.integer(1));
  }

  private static BigInteger divisor(PrimitiveCall call) {
    BigInteger divisor = call.integer(1);
    if (divisor.signum() == 0) {
      throw EvaluationFault.DIVISION_BY_ZERO.error(call.site());
    }
    return divisor;
  }

  private static BigInteger floorModulo(BigInteger dividend, BigInteger divisor) {
    BigInteger remainder = dividend.remainder(divisor);
    return remainder.signum() == -divisor.signum() ? remainder.add(divisor) : remainder;
  }

  private static BigInteger floorDivide(BigInteger dividend, BigInteger divisor) {
    return dividend.subtract(floorModulo(dividend, divisor)).divide(divisor);
  }

  private static BigInteger power(PrimitiveCall call, BigInteger base, BigInteger exponent) {
    if (exponent.signum() < 0) {
      throw EvaluationFault.NEGATIVE_EXPONENT.error(call.site(), exponent);
    }
    int magnitude = base.abs().bitLength();
    if (magnitude <= 1) {
      // The powers of 0, 1 and -1 repeat.
      return exponent.signum() == 0 ? BigInteger.ONE : base.pow(exponent.testBit(0) ? 1 : 2);
    }
    makeRoom(call, exponent.multiply(BigInteger.valueOf(magnitude - 1L)));
    return base.pow(exponent.intValueExact());
  }

  private static BigInteger product(PrimitiveCall call, BigInteger left, BigInteger right) {
    long bits = (long) left.bitLength() + right.bitLength() - 2;
    if (bits > BITS_PER_UNIT) {
      makeRoom(call, BigInteger.valueOf(bits));
    }
    return left.multiply(right);
  }

  /** Checks the width of a result that will have more than {@code bits}, and counts the work. */
  private static void makeRoom(PrimitiveCall call, BigInteger bits) {
    call.evaluator().budget().spend(call.evaluator().size(bits, "bits") / BITS_PER_UNIT);
  }

  private static Value log2(PrimitiveCall call, BigInteger value) {
    if (value.signum() <= 0) {
      throw EvaluationFault.LOGARITHM_OF_NON_POSITIVE.error(call.site(), value);
    }
    return new Scalar.OfInteger(value.subtract(BigInteger.ONE).bitLength());
  }
}
