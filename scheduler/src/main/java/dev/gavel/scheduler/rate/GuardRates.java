package dev.gavel.scheduler.rate;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.expr.Sort;
import dev.gavel.ir.rules.InlinedState;
import dev.gavel.ir.rules.Port;
import dev.gavel.scheduler.model.Design;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Estimates how often conditions hold, with no profile to go by: AND is the minimum and OR the
 * maximum. A test of data holds as often as it does on random data, and queues are left to {@link
 * Queues}.
 */
final class GuardRates {
  /** The rate of a condition about which nothing is known. */
  static final double UNKNOWN = 0.5;

  private static final int SAMPLES = 1024;

  private final Design design;
  private final @Nullable String flag;
  private final Map<Expr, Double> sampled = new HashMap<>();
  private final Map<Expr, Double> rates = new HashMap<>();
  private ToDoubleFunction<String> wireRate = wire -> 0;
  private boolean readsWires;

  /** The register called {@code flag}, if there is one, is taken to be set. */
  GuardRates(Design design, @Nullable String flag) {
    this.design = design;
    this.flag = flag;
  }

  /** Says how often each wire is set from now on. */
  void assume(ToDoubleFunction<String> rateOfWire) {
    wireRate = rateOfWire;
    if (readsWires) {
      rates.clear();
    }
  }

  double of(Expr condition) {
    Double rate = rates.get(condition);
    if (rate == null) {
      rate = estimate(condition);
      rates.put(condition, rate);
    }
    return rate;
  }

  private double estimate(Expr condition) {
    return switch (condition.op()) {
      case CONSTANT -> condition.isTrue() ? 1 : 0;
      case NOT -> 1 - of(condition.operand(0));
      case AND, LOGICAL_AND -> Math.min(of(condition.operand(0)), of(condition.operand(1)));
      case OR, LOGICAL_OR -> Math.max(of(condition.operand(0)), of(condition.operand(1)));
      case MUX -> {
        double taken = of(condition.operand(0));
        yield taken * of(condition.operand(1)) + (1 - taken) * of(condition.operand(2));
      }
      case SELECT ->
          condition.operands().stream().skip(1).mapToDouble(this::of).average().orElse(UNKNOWN);
      case READY -> 1;
      case CALL -> ofCall(condition.method());
      default -> sampled.computeIfAbsent(condition, GuardRates::sample);
    };
  }

  private double ofCall(MethodRef method) {
    Port result = design.callee(method).result();
    String port = result == null ? "" : result.name();
    if (InlinedState.of(design.instance(method.instance()).signature()) == InlinedState.WIRE
        && port.equals("WHAS")) {
      readsWires = true;
      return wireRate.applyAsDouble(method.instance());
    }
    boolean isQueueStatus = port.equals(Queues.NOT_FULL) || port.equals(Queues.NOT_EMPTY);
    return isQueueStatus || method.instance().equals(flag) ? 1 : UNKNOWN;
  }

  private static double sample(Expr condition) {
    if (isLeaf(condition) || condition.operand(0).sort() != Sort.BITS) {
      return UNKNOWN;
    }
    Random random = new Random(1);
    int held = 0;
    for (int i = 0; i < SAMPLES; i++) {
      held += valueOf(condition, random, new HashMap<>()).intValue();
    }
    // A bound that random data never or always meets, as on a counter, says nothing about a run.
    boolean isBound = condition.op() == Op.LESS || condition.op() == Op.LESS_SIGNED;
    return isBound && held % SAMPLES == 0 ? UNKNOWN : held / (double) SAMPLES;
  }

  private static boolean isLeaf(Expr expr) {
    return expr.operands().isEmpty() || expr.op() == Op.CALL || expr.op() == Op.FOREIGN;
  }

  private static BigInteger valueOf(Expr expr, Random random, Map<Expr, BigInteger> known) {
    BigInteger value = known.get(expr);
    if (value == null) {
      boolean isFree = expr.sort() != Sort.BITS || (isLeaf(expr) && !expr.isConstant());
      value =
          isFree
              ? new BigInteger(expr.width(), random)
              : BitVectors.evaluate(expr, operand -> valueOf(operand, random, known));
      known.put(expr, value);
    }
    return value;
  }
}
