package dev.gavel.frontend.numeric;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An immutable sum of monomials with integer coefficients, none of them zero. */
final class Polynomial {
  static final Polynomial ZERO = new Polynomial(new TreeMap<>());
  static final Polynomial ONE = constant(BigInteger.ONE);

  private final NavigableMap<Monomial, BigInteger> terms;

  private Polynomial(NavigableMap<Monomial, BigInteger> terms) {
    this.terms = terms;
  }

  static Polynomial constant(BigInteger value) {
    return term(Monomial.ONE, value);
  }

  static Polynomial of(Monomial monomial) {
    return term(monomial, BigInteger.ONE);
  }

  static Polynomial term(Monomial monomial, BigInteger coefficient) {
    TreeMap<Monomial, BigInteger> terms = new TreeMap<>();
    add(terms, monomial, coefficient);
    return new Polynomial(terms);
  }

  private static void add(Map<Monomial, BigInteger> terms, Monomial monomial, BigInteger amount) {
    BigInteger sum = amount.add(terms.getOrDefault(monomial, BigInteger.ZERO));
    if (sum.signum() == 0) {
      terms.remove(monomial);
    } else {
      terms.put(monomial, sum);
    }
  }

  /** In ascending order, so the constant term comes first. */
  Set<Monomial> monomials() {
    return Collections.unmodifiableSet(terms.keySet());
  }

  BigInteger coefficient(Monomial monomial) {
    return terms.getOrDefault(monomial, BigInteger.ZERO);
  }

  BigInteger constantTerm() {
    return coefficient(Monomial.ONE);
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  boolean isConstant() {
    return terms.isEmpty() || terms.lastKey().degree() == 0;
  }

  /** Whether no coefficient is negative, so that no value is either. */
  boolean isPlainlyNatural() {
    for (BigInteger coefficient : terms.values()) {
      if (coefficient.signum() < 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * The greatest common divisor of the coefficients other than the constant; 0 if there are none.
   */
  BigInteger content() {
    BigInteger divisor = BigInteger.ZERO;
    for (BigInteger coefficient : terms.tailMap(Monomial.ONE, false).values()) {
      divisor = divisor.gcd(coefficient);
    }
    return divisor;
  }

  Polynomial plus(Polynomial other) {
    TreeMap<Monomial, BigInteger> sum = new TreeMap<>(terms);
    for (Map.Entry<Monomial, BigInteger> term : other.terms.entrySet()) {
      add(sum, term.getKey(), term.getValue());
    }
    return new Polynomial(sum);
  }

  Polynomial minus(Polynomial other) {
    return plus(other.negate());
  }

  Polynomial negate() {
    return times(BigInteger.ONE.negate());
  }

  Polynomial times(BigInteger factor) {
    return times(constant(factor));
  }

  Polynomial times(Polynomial other) {
    TreeMap<Monomial, BigInteger> product = new TreeMap<>();
    for (Map.Entry<Monomial, BigInteger> left : terms.entrySet()) {
      for (Map.Entry<Monomial, BigInteger> right : other.terms.entrySet()) {
        add(
            product,
            left.getKey().times(right.getKey()),
            left.getValue().multiply(right.getValue()));
      }
    }
    return new Polynomial(product);
  }

  /** Returns the terms whose coefficients are positive. */
  Polynomial positivePart() {
    TreeMap<Monomial, BigInteger> positive = new TreeMap<>();
    for (Map.Entry<Monomial, BigInteger> term : terms.entrySet()) {
      add(positive, term.getKey(), term.getValue().max(BigInteger.ZERO));
    }
    return new Polynomial(positive);
  }

  /** Divides each coefficient by a positive number, rounding down. */
  Polynomial floorDivide(BigInteger divisor) {
    TreeMap<Monomial, BigInteger> quotient = new TreeMap<>();
    for (Map.Entry<Monomial, BigInteger> term : terms.entrySet()) {
      BigInteger value = term.getValue();
      add(quotient, term.getKey(), value.subtract(value.mod(divisor)).divide(divisor));
    }
    return new Polynomial(quotient);
  }

  /** Returns null unless {@code divisor} is a factor. */
  @Nullable Polynomial divideExactly(Polynomial divisor) {
    if (divisor.isZero()) {
      return null;
    }
    Map.Entry<Monomial, BigInteger> leading = divisor.terms.lastEntry();
    Polynomial quotient = ZERO;
    Polynomial rest = this;
    while (!rest.isZero()) {
      Map.Entry<Monomial, BigInteger> next = rest.terms.lastEntry();
      Monomial monomial = next.getKey().dividedBy(leading.getKey());
      BigInteger[] division = next.getValue().divideAndRemainder(leading.getValue());
      if (monomial == null || division[1].signum() != 0) {
        return null;
      }
      Polynomial step = term(monomial, division[0]);
      quotient = quotient.plus(step);
      rest = rest.minus(step.times(divisor));
    }
    return quotient;
  }

  /** Returns {@code a} where this is {@code a * factor + b} and no term of b has that factor. */
  Polynomial cofactor(Monomial factor) {
    TreeMap<Monomial, BigInteger> cofactor = new TreeMap<>();
    for (Map.Entry<Monomial, BigInteger> term : terms.entrySet()) {
      Monomial rest = term.getKey().dividedBy(factor);
      if (rest != null) {
        add(cofactor, rest, term.getValue());
      }
    }
    return new Polynomial(cofactor);
  }

  /** Returns the value in a model that treats each monomial as a variable, 0 unless it says not. */
  BigInteger valueIn(Map<Monomial, BigInteger> model) {
    BigInteger sum = constantTerm();
    for (Map.Entry<Monomial, BigInteger> term : terms.tailMap(Monomial.ONE, false).entrySet()) {
      sum = sum.add(term.getValue().multiply(model.getOrDefault(term.getKey(), BigInteger.ZERO)));
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  @Override
  public String toString() {
    return terms.toString();
  }
}
