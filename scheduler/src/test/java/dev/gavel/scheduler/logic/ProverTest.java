package dev.gavel.scheduler.logic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.expr.Op;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProverTest {
  private static final int WIDTH = 3;
  private static final List<Op> WORD_OPERATORS =
      List.of(
          Op.AND,
          Op.OR,
          Op.XOR,
          Op.ADD,
          Op.SUBTRACT,
          Op.MULTIPLY,
          Op.DIVIDE,
          Op.REMAINDER,
          Op.SHIFT_LEFT,
          Op.SHIFT_RIGHT,
          Op.SHIFT_RIGHT_SIGNED);
  private static final List<Op> COMPARISONS = List.of(Op.EQUAL, Op.LESS, Op.LESS_SIGNED);
  private static final List<Op> REDUCTIONS = List.of(Op.REDUCE_AND, Op.REDUCE_OR, Op.REDUCE_XOR);

  private final Exprs exprs = new Exprs();
  private final Expr x = exprs.input("x", WIDTH);
  private final Expr y = exprs.input("y", WIDTH);

  @Test
  void seesThroughArithmetic() {
    Expr wide = exprs.input("wide", 32);
    Expr next = exprs.binary(Op.ADD, wide, exprs.constant(32, 1));
    Prover prover = new Prover(exprs, Map.of());
    assertThat(prover.canHoldTogether(exprs.hasValue(next, 8), exprs.hasValue(wide, 8))).isFalse();
    assertThat(prover.canHoldTogether(exprs.hasValue(next, 8), exprs.hasValue(wide, 7))).isTrue();
  }

  @Test
  void givesUpOnHugeOperandsOnTheSafeSide() {
    Expr one = exprs.input("one", 1 << 20);
    Expr other = exprs.input("other", 1 << 20);
    Expr less = exprs.binary(Op.LESS, one, other);
    Prover prover = new Prover(exprs, Map.of());
    assertThat(prover.canHoldTogether(less, exprs.binary(Op.LESS, other, one))).isTrue();
    assertThat(prover.canHoldTogether(less, exprs.not(less))).isFalse();
  }

  @Test
  void treatsDistinctCallsAsIndependent() {
    MethodRef lookUp = new MethodRef("table", "sub");
    Expr one = exprs.call(lookUp, List.of(x), 1);
    Expr other = exprs.call(lookUp, List.of(y), 1);
    assertThat(new Prover(exprs, Map.of()).canHoldTogether(one, exprs.not(other))).isTrue();
  }

  @Test
  void knowsThatAliasesAreEqual() {
    Prover prover = new Prover(exprs, Map.of(y, x));
    assertThat(prover.canHoldTogether(exprs.hasValue(x, 1), exprs.hasValue(y, 2))).isFalse();
  }

  @Property(seed = "2", tries = 300)
  void agreesWithTryingEveryAssignment(@ForAll long seed) {
    Random random = new Random(seed);
    Expr one = condition(random, 2);
    Expr other = condition(random, 2);
    boolean possible = false;
    for (int a = 0; a < 1 << WIDTH; a++) {
      for (int b = 0; b < 1 << WIDTH; b++) {
        possible |= valueOf(one, a, b).and(valueOf(other, a, b)).signum() != 0;
      }
    }
    assertThat(new Prover(exprs, Map.of()).canHoldTogether(one, other)).isEqualTo(possible);
  }

  @Property(seed = "4", tries = 300)
  void holdingAloneAgreesWithTheGeneralQuestion(@ForAll long seed) {
    Random random = new Random(seed);
    Expr one = exprs.and(exprs.hasValue(x, random.nextInt(2)), condition(random, 0));
    List<Expr> others =
        List.of(
            exprs.hasValue(pick(List.of(x, y), random), random.nextInt(2)),
            exprs.and(exprs.hasValue(y, random.nextInt(2)), condition(random, 1)));
    assertThat(new Prover(exprs, Map.of()).canHoldAlone(one, others))
        .isEqualTo(new BitBlaster().canHoldTogether(List.of(one, exprs.not(exprs.anyOf(others)))));
  }

  @Property(seed = "3", tries = 300)
  void gatesComputeWhatEvaluationDoes(@ForAll long seed) {
    Random random = new Random(seed);
    Expr word = word(random, 3);
    int a = random.nextInt(1 << WIDTH);
    int b = random.nextInt(1 << WIDTH);
    Expr right = exprs.equal(word, exprs.constant(WIDTH, valueOf(word, a, b)));
    Expr given = exprs.and(exprs.hasValue(x, a), exprs.hasValue(y, b));
    assertThat(new BitBlaster().canHoldTogether(List.of(given, exprs.not(right)))).isFalse();
  }

  private Expr condition(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 5)) {
      case 0 -> exprs.binary(pick(COMPARISONS, random), word(random, depth), word(random, depth));
      case 1 -> exprs.unary(pick(REDUCTIONS, random), word(random, depth));
      case 2 -> exprs.not(condition(random, depth - 1));
      case 3 -> exprs.or(condition(random, depth - 1), condition(random, depth - 1));
      default -> exprs.and(condition(random, depth - 1), condition(random, depth - 1));
    };
  }

  private Expr word(Random random, int depth) {
    if (depth == 0) {
      return pick(List.of(x, y, exprs.constant(WIDTH, random.nextInt(1 << WIDTH))), random);
    }
    Expr left = word(random, depth - 1);
    Expr right = word(random, depth - 1);
    return switch (random.nextInt(10)) {
      case 0 -> exprs.mux(condition(random, depth - 1), left, right);
      case 1 -> exprs.select(left, List.of(right, x, left), y);
      case 2 -> exprs.concat(exprs.extract(left, 0, 0), exprs.extract(right, 2, 1));
      case 3 -> exprs.signExtend(exprs.extract(left, 1, 0), WIDTH);
      case 4 -> exprs.unary(Op.NEGATE, left);
      default -> exprs.binary(pick(WORD_OPERATORS, random), left, right);
    };
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static BigInteger valueOf(Expr expr, int a, int b) {
    return expr.op() == Op.INPUT
        ? BigInteger.valueOf(expr.name().equals("x") ? a : b)
        : BitVectors.evaluate(expr, operand -> valueOf(operand, a, b));
  }
}
