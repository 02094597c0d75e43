package dev.gavel.frontend.numeric;

import static dev.gavel.frontend.types.TypeFunction.ADD;
import static dev.gavel.frontend.types.TypeFunction.DIV;
import static dev.gavel.frontend.types.TypeFunction.EXP;
import static dev.gavel.frontend.types.TypeFunction.LOG;
import static dev.gavel.frontend.types.TypeFunction.MAX;
import static dev.gavel.frontend.types.TypeFunction.MIN;
import static dev.gavel.frontend.types.TypeFunction.MUL;
import static dev.gavel.frontend.types.TypeFunction.SUB;
import static dev.gavel.frontend.types.Types.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.frontend.numeric.Arithmetic.Verdict;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.NumericClass;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What follows from numeric provisos, and what must not. */
class ArithmeticTest {
  private static final Type.Var A = variable("a");
  private static final Type.Var B = variable("b");
  private static final Type.Var C = variable("c");
  private static final Type.Var D = variable("d");
  private static final Type.Var E = variable("e");

  private final Type.Meta unknown = new Type.Meta(1, Kind.Base.NUMERIC, "k", 0);
  private final Type.Meta other = new Type.Meta(2, Kind.Base.NUMERIC, "j", 0);

  private static Type.Var variable(String name) {
    return new Type.Var(name, 0, Kind.Base.NUMERIC);
  }

  private static Arithmetic given(Predicate... facts) {
    return new Arithmetic(List.of(facts), application -> null, variable -> 0);
  }

  private static Predicate sum(Type left, Type right, Type total) {
    return NumericClass.ADD.of(left, right, total);
  }

  private Verdict atMost(Arithmetic arithmetic, Type small, Type large) {
    return arithmetic.decide(sum(small, unknown, large)).verdict();
  }

  private @Nullable Type solution(Arithmetic arithmetic, Predicate goal) {
    Arithmetic.Solution solution = arithmetic.decide(goal).solution();
    return solution == null ? null : solution.value();
  }

  @Test
  void provesPolynomialIdentities() {
    Type factored = MUL.apply(ADD.apply(A, number(1)), B);
    assertThat(given().compare(factored, ADD.apply(B, MUL.apply(B, A)))).isEqualTo(Verdict.HOLDS);
    assertThat(given().compare(ADD.apply(SUB.apply(A, B), B), A)).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void provesIdentitiesOfTheOtherFunctions() {
    assertThat(given().compare(LOG.apply(EXP.apply(A)), A)).isEqualTo(Verdict.HOLDS);
    assertThat(
            given().compare(EXP.apply(ADD.apply(A, number(1))), MUL.apply(number(2), EXP.apply(A))))
        .isEqualTo(Verdict.HOLDS);
    assertThat(given().compare(DIV.apply(MUL.apply(A, B), B), A)).isEqualTo(Verdict.HOLDS);
    assertThat(given().compare(MAX.apply(A, MAX.apply(B, C)), MAX.apply(MAX.apply(C, A), B)))
        .isEqualTo(Verdict.HOLDS);
    assertThat(given().compare(ADD.apply(MAX.apply(A, B), MIN.apply(A, B)), ADD.apply(A, B)))
        .isEqualTo(Verdict.HOLDS);
  }

  @Test
  void orderIsTransitive() {
    Arithmetic ordered = given(sum(A, D, B), sum(B, E, C));
    assertThat(atMost(ordered, A, C)).isEqualTo(Verdict.HOLDS);
    assertThat(atMost(ordered, C, A)).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void boundsTheOtherFunctions() {
    assertThat(atMost(given(), A, MAX.apply(A, B))).isEqualTo(Verdict.HOLDS);
    assertThat(atMost(given(), A, EXP.apply(LOG.apply(A)))).isEqualTo(Verdict.HOLDS);
    assertThat(atMost(given(), A, MUL.apply(DIV.apply(A, number(8)), number(8))))
        .isEqualTo(Verdict.HOLDS);
    assertThat(atMost(given(), LOG.apply(A), LOG.apply(ADD.apply(A, number(1)))))
        .isEqualTo(Verdict.HOLDS);
    assertThat(atMost(given(sum(A, B, number(200))), LOG.apply(A), number(8)))
        .isEqualTo(Verdict.HOLDS);
    assertThat(atMost(given(sum(A, B, number(257))), LOG.apply(A), number(8)))
        .isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void halvingKeepsAPowerOfTwo() {
    Arithmetic arithmetic = given(sum(number(1), B, A), isPowerOfTwo(A));
    assertThat(arithmetic.decide(isPowerOfTwo(DIV.apply(A, number(2)))).verdict())
        .isEqualTo(Verdict.HOLDS);
    assertThat(arithmetic.decide(isPowerOfTwo(DIV.apply(A, number(3)))).verdict())
        .isEqualTo(Verdict.UNKNOWN);
  }

  private static Predicate isPowerOfTwo(Type n) {
    return sum(LOG.apply(n), number(1), LOG.apply(ADD.apply(n, number(1))));
  }

  @Test
  void solvesForTheOneUnknown() {
    assertThat(solution(given(sum(A, B, C)), sum(unknown, A, C))).isEqualTo(B);
    assertThat(solution(given(NumericClass.MUL.of(A, B, C)), NumericClass.MUL.of(B, unknown, C)))
        .isEqualTo(A);
    assertThat(solution(given(NumericClass.LOG.of(A, B)), NumericClass.LOG.of(A, unknown)))
        .isEqualTo(B);
    assertThat(solution(given(), NumericClass.EQUAL.of(EXP.apply(unknown), number(16))))
        .isEqualTo(number(4));
  }

  @Test
  void leavesWhatIsNotForced() {
    assertThat(atMost(given(), number(1), A)).isEqualTo(Verdict.UNKNOWN);
    assertThat(given().decide(sum(unknown, other, number(8))).verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(given().decide(NumericClass.LOG.of(unknown, number(3))).verdict())
        .isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void refutesWhatCannotHold() {
    assertThat(atMost(given(), ADD.apply(A, number(1)), A)).isEqualTo(Verdict.FAILS);
    assertThat(given().decide(NumericClass.MUL.of(number(2), unknown, number(7))).verdict())
        .isEqualTo(Verdict.FAILS);
    assertThat(atMost(given(), number(0), SUB.apply(number(1), number(2))))
        .isEqualTo(Verdict.FAILS);
  }

  @Test
  void combinesProvisos() {
    List<Predicate> goals = List.of(sum(unknown, unknown, other), sum(unknown, other, number(12)));
    assertThat(given().combine(goals)).isEqualTo(new Arithmetic.Solution(unknown, number(4)));
  }

  /** Whatever is proved from a fact must be true wherever the fact is. */
  @Property(tries = 150, seed = "20")
  void provesNothingFalse(@ForAll long seed) {
    Random random = new Random(seed);
    Predicate fact = sum(randomType(random, 1), C, randomType(random, 1));
    Predicate goal = sum(randomType(random, 2), unknown, randomType(random, 2));
    Arithmetic.Outcome outcome = given(fact).decide(goal);
    for (int point = 0; point < 8 * 8 * 8; point++) {
      Map<Type.Var, Type> values =
          Map.of(A, number(point % 8), B, number(point / 8 % 8), C, number(point / 64));
      List<Type> known = fact.substitute(values).arguments();
      List<Type> wanted = goal.substitute(values).arguments();
      if (known.get(2) instanceof Type.Num total
          && ADD.apply(known.get(0), known.get(1)).equals(total)
          && wanted.get(0) instanceof Type.Num small
          && wanted.get(2) instanceof Type.Num large) {
        BigInteger gap = large.value().subtract(small.value());
        if (outcome.verdict() == Verdict.FAILS) {
          assertThat(gap).as("%s from %s", goal, fact).isNegative();
        } else if (outcome.solution() != null) {
          assertThat(Types.substitute(outcome.solution().value(), values))
              .as("%s from %s", goal, fact)
              .isEqualTo(new Type.Num(gap));
        }
      }
    }
  }

  private static Type randomType(Random random, int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return List.of(A, B, A, number(random.nextInt(4))).get(random.nextInt(4));
    }
    TypeFunction function = List.of(ADD, SUB, MUL, DIV, LOG, EXP, MAX, MIN).get(random.nextInt(8));
    Type first = randomType(random, depth - 1);
    return function.arity() == 1
        ? function.apply(first)
        : function.apply(first, randomType(random, depth - 1));
  }
}
