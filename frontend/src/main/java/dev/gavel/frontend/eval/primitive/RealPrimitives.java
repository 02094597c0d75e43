package dev.gavel.frontend.eval.primitive;

import dev.gavel.frontend.eval.BitsValue;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.PrimitiveCall;
import dev.gavel.frontend.eval.Primitives;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.Undefined;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.expr.Expr;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Primitives on {@code Real}. StrictMath gives every machine the same results. */
final class RealPrimitives implements Primitives {
  private static final int MAX_DIGITS = 17;
  private static final int MAX_PLAIN_EXPONENT = 6;

  @Override
  public @Nullable Value call(PrimitiveCall call) {
    Evaluator evaluator = call.evaluator();
    return switch (call.name()) {
      case "primRealAdd" -> number(call, "+", call.real(0) + call.real(1));
      case "primRealSub" -> number(call, "-", call.real(0) - call.real(1));
      case "primRealNeg" -> new Scalar.OfReal(-call.real(0));
      case "primRealMul" -> number(call, "*", call.real(0) * call.real(1));
      case "primRealDiv" -> divide(call, call.real(0), call.real(1));
      case "primRealPow" -> number(call, "**", StrictMath.pow(call.real(0), call.real(1)));
      case "primRealAtan2" -> number(call, "atan2", StrictMath.atan2(call.real(0), call.real(1)));
      case "primRealLogBase" -> logBase(call, call.real(0), call.real(1));
      case "primRealFunction" -> number(call, call.string(0), function(call, call.real(1)));
      case "primRealEq" -> evaluator.bool(call.real(0) == call.real(1));
      case "primRealLess" -> evaluator.bool(call.real(0) < call.real(1));
      case "primRealLessEq" -> evaluator.bool(call.real(0) <= call.real(1));

      case "primRealToString" -> new Scalar.OfString(show(call.real(0)));
      case "primRealToBits" ->
          new BitsValue(call.exprs().constant(Long.SIZE, Double.doubleToLongBits(call.real(0))));
      case "primBitsToReal" -> fromBits(call, evaluator.bits(call.argument(0), Long.SIZE));
      default -> null;
    };
  }

  private static Value number(PrimitiveCall call, String operation, double result) {
    if (Double.isNaN(result)) {
      EvaluationFault fault =
          switch (operation) {
            case "+", "-" -> EvaluationFault.SUM_NOT_A_NUMBER;
            case "*" -> EvaluationFault.PRODUCT_NOT_A_NUMBER;
            case "sqrt" -> EvaluationFault.ROOT_NOT_A_NUMBER;
            default -> EvaluationFault.NOT_A_NUMBER;
          };
      throw fault.error(call.site(), operation);
    }
    return new Scalar.OfReal(result);
  }

  private static Value divide(PrimitiveCall call, double dividend, double divisor) {
    if (divisor == 0) {
      throw EvaluationFault.DIVISION_BY_ZERO.error(call.site());
    }
    return number(call, "/", dividend / divisor);
  }

  private static Value logBase(PrimitiveCall call, double base, double x) {
    return number(call, "logb", base <= 0 ? Double.NaN : StrictMath.log(x) / StrictMath.log(base));
  }

  private static double function(PrimitiveCall call, double x) {
    String name = call.string(0);
    return switch (name) {
      case "exp" -> x == 1 ? Math.E : StrictMath.exp(x);
      case "log" -> StrictMath.log(x);
      case "log2" -> log2(x);
      case "log10" -> StrictMath.log10(x);
      case "sqrt" -> StrictMath.sqrt(x);
      case "sin" -> StrictMath.sin(x);
      case "cos" -> StrictMath.cos(x);
      case "tan" -> StrictMath.tan(x);
      case "sinh" -> StrictMath.sinh(x);
      case "cosh" -> StrictMath.cosh(x);
      case "tanh" -> StrictMath.tanh(x);
      case "asin" -> StrictMath.asin(x);
      case "acos" -> StrictMath.acos(x);
      case "atan" -> StrictMath.atan(x);
      case "asinh" -> Math.copySign(StrictMath.log(Math.abs(x) + StrictMath.hypot(x, 1)), x);
      case "acosh" -> StrictMath.log(x + StrictMath.sqrt(x * x - 1));
      case "atanh" -> (StrictMath.log1p(x) - StrictMath.log1p(-x)) / 2;
      default -> throw new InternalCompilerError("no real function " + name);
    };
  }

  /** Exact for powers of two, which a plain quotient of logarithms is not. */
  private static double log2(double x) {
    int exponent = x > 0 && Double.isFinite(x) ? Math.getExponent(x) : 0;
    return exponent + StrictMath.log(Math.scalb(x, -exponent)) / StrictMath.log(2);
  }

  private static Value fromBits(PrimitiveCall call, Expr bits) {
    if (bits.isDontCare()) {
      return Undefined.VALUE;
    }
    if (!bits.isConstant()) {
      throw EvaluationFault.NOT_STATIC.error(call.site(), "Real");
    }
    double result = Double.longBitsToDouble(bits.value().longValue());
    if (Double.isNaN(result)) {
      throw EvaluationFault.BITS_NOT_A_NUMBER.error(call.site(), bits.value().toString(16));
    }
    return new Scalar.OfReal(result);
  }

  /** The fewest digits that identify {@code x}, with an exponent outside [0.1, 10^7). */
  static String show(double x) {
    if (x == 0 || Double.isInfinite(x)) {
      return Double.toString(x);
    }
    BigDecimal exact = new BigDecimal(Math.abs(x));
    // Digits that lie just halfway to a neighbour do not count as identifying a number.
    BigDecimal half = new BigDecimal("0.5");
    BigDecimal above = exact.add(new BigDecimal(Math.ulp(x)).multiply(half));
    BigDecimal below = exact.add(new BigDecimal(Math.nextDown(Math.abs(x)))).multiply(half);
    BigDecimal shortest = exact;
    for (int digits = MAX_DIGITS; digits > 0; digits--) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (rounded.compareTo(above) < 0 && rounded.compareTo(below) > 0) {
        shortest = rounded.stripTrailingZeros();
      }
    }
    int exponent = shortest.precision() - shortest.scale() - 1;
    boolean isPlain = exponent >= -1 && exponent <= MAX_PLAIN_EXPONENT;
    String digits = (isPlain ? shortest : shortest.movePointLeft(exponent)).toPlainString();
    return (x < 0 ? "-" : "")
        + (digits.contains(".") ? digits : digits + ".0")
        + (isPlain ? "" : "e" + exponent);
  }
}
