package dev.gavel.verify.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Checks the prover on known facts, and terms against direct computation. */
class ProverTest {
  private final Terms terms = new Terms();
  private final Term n = terms.variable("n");
  private final Term m = terms.variable("m");
  private final Prover prover = new Prover(Duration.ofMillis(200));

  @AfterEach
  void close() {
    prover.close();
  }

  @Test
  void provesFactsAboutPowersAndLogarithms() {
    assertTrue(prover.proves(n.lessThan(n.plus(1).log2().exp2())));
    assertTrue(prover.proves(n.atMost(m).implies(n.log2().atMost(m.log2()))));
    assertTrue(prover.proves(n.atMost(terms.number(1000)).implies(n.log2().atMost(number(10)))));
    Term naturals = n.atLeast(0).and(m.atLeast(0));
    assertTrue(prover.proves(naturals.implies(n.plus(m).exp2().equalTo(n.exp2().times(m.exp2())))));
    assertFalse(prover.proves(n.lessThan(n.log2().exp2())));
  }

  @Test
  void provesFactsAboutProductsAndQuotients() {
    Term i = terms.variable("i");
    Term j = terms.variable("j");
    Term ranges = terms.all(List.of(i.atLeast(0), i.lessThan(n), j.atLeast(0), j.lessThan(m)));
    assertTrue(prover.proves(ranges.implies(i.times(m).plus(j).lessThan(n.times(m)))));
    assertTrue(prover.proves(m.atLeast(1).implies(n.modulo(m).lessThan(m))));
    assertTrue(prover.proves(m.atLeast(1).implies(n.divideUp(m).times(m).atLeast(n))));
  }

  @Test
  void findsTheSmallestWitness() {
    Term condition = n.atLeast(600).and(n.log2().exp2().equalTo(n));
    Answer answer = prover.smallest(condition, List.of(n));
    assertEquals(number(1024), assertInstanceOf(Answer.Example.class, answer).model().evaluate(n));
  }

  @Test
  void printsAsPeopleWrite() {
    assertEquals("n * m - 2 * n", n.times(m).minus(n.times(2)).toString());
    assertEquals("m < n", m.lessThan(n).toString());
    assertEquals("n >= 5", n.atLeast(5).toString());
    assertEquals("max(n, m)", n.max(m).toString());
  }

  @Test
  void simplifierAndSolverAgreeWithDirectComputation() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      long x = random.nextInt(15) - 5;
      long y = random.nextInt(15) - 5;
      Sample sample = sample(random, 3, x, y);
      Term expected = number(sample.value());
      assertEquals(expected, terms.substitute(sample.term(), Map.of(n, number(x), m, number(y))));
      Term point = n.equalTo(number(x)).and(m.equalTo(number(y)));
      Answer answer = prover.satisfy(point.and(sample.term().equalTo(expected)));
      assertFalse(answer instanceof Answer.Never, sample.term().toString());
    }
  }

  private record Sample(Term term, long value) {}

  private Sample sample(Random random, int depth, long x, long y) {
    if (depth == 0) {
      long constant = random.nextInt(7) - 2;
      return List.of(new Sample(n, x), new Sample(m, y), new Sample(number(constant), constant))
          .get(random.nextInt(3));
    }
    Sample left = sample(random, depth - 1, x, y);
    Sample right = sample(random, depth - 1, x, y);
    Term s = left.term();
    Term t = right.term();
    long a = left.value();
    long b = right.value();
    return switch (random.nextInt(9)) {
      case 0 -> new Sample(s.minus(t), a - b);
      case 1 -> new Sample(s.times(t), a * b);
      case 2 -> new Sample(s.divide(t), b == 0 ? 0 : Math.floorDiv(a, b));
      case 3 -> new Sample(s.modulo(t), b == 0 ? a : Math.floorMod(a, b));
      case 4 -> new Sample(s.quotient(t), b == 0 ? 0 : a / b);
      case 5 -> new Sample(s.remainder(t), b == 0 ? a : a % b);
      case 6 -> new Sample(s.log2(), a < 2 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(a - 1));
      case 7 -> a > 12 ? left : new Sample(s.exp2(), 1L << Math.max(a, 0));
      default -> new Sample(s.max(t), Math.max(a, b));
    };
  }

  private Term number(long value) {
    return terms.number(value);
  }
}
