package dev.gavel.verify.arithmetic;

import dev.gavel.verify.arithmetic.Term.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The normal form of sums and products: a coefficient for each sorted list of factors. */
final class Polynomial {
  /** A product with more monomials than this is not multiplied out. */
  private static final int MAX_EXPANSION = 64;

  private final TreeMap<List<Term>, BigInteger> monomials = new TreeMap<>(Polynomial::compare);

  static Polynomial of(Term term) {
    Polynomial result = new Polynomial();
    for (Term part : term.op() == Op.SUM ? term.operands() : List.of(term)) {
      List<Term> factors = part.op() == Op.PRODUCT ? part.operands() : List.of(part);
      if (factors.get(0).isNumber()) {
        result.add(factors.subList(1, factors.size()), factors.get(0).value());
      } else {
        result.add(factors, BigInteger.ONE);
      }
    }
    return result;
  }

  static Polynomial product(Term left, Term right) {
    Polynomial first = of(left);
    Polynomial second = of(right);
    Polynomial result = new Polynomial();
    int smaller = Math.min(first.monomials.size(), second.monomials.size());
    if (smaller > 1 && first.monomials.size() * second.monomials.size() > MAX_EXPANSION) {
      result.add(merged(List.of(left), List.of(right)), BigInteger.ONE);
      return result;
    }
    first.monomials.forEach(
        (a, x) -> second.monomials.forEach((b, y) -> result.add(merged(a, b), x.multiply(y))));
    return result;
  }

  /** Adds in place. */
  Polynomial plus(Polynomial other) {
    other.monomials.forEach(this::add);
    return this;
  }

  /** Negates in place. */
  Polynomial negated() {
    monomials.replaceAll((factors, coefficient) -> coefficient.negate());
    return this;
  }

  /** Divides, rounding down, if the divisor divides every coefficient but the constant. */
  @Nullable Polynomial dividedBy(BigInteger divisor) {
    Polynomial result = new Polynomial();
    for (Map.Entry<List<Term>, BigInteger> monomial : monomials.entrySet()) {
      BigInteger[] parts = monomial.getValue().divideAndRemainder(divisor);
      if (parts[1].signum() != 0 && !monomial.getKey().isEmpty()) {
        return null;
      }
      boolean wasRoundedUp = parts[1].signum() * divisor.signum() < 0;
      result.add(monomial.getKey(), wasRoundedUp ? parts[0].subtract(BigInteger.ONE) : parts[0]);
    }
    return result;
  }

  boolean leadsNegative() {
    return !monomials.isEmpty() && monomials.firstEntry().getValue().signum() < 0;
  }

  /** Returns the monomials whose coefficients have this sign, made positive. */
  Polynomial side(int sign) {
    Polynomial result = new Polynomial();
    monomials.forEach(
        (factors, coefficient) -> {
          if (coefficient.signum() == sign) {
            result.add(factors, coefficient.abs());
          }
        });
    return result;
  }

  Term toTerm(Terms terms) {
    List<Term> parts = new ArrayList<>(monomials.size());
    for (Map.Entry<List<Term>, BigInteger> monomial : monomials.entrySet()) {
      List<Term> factors = new ArrayList<>(monomial.getKey());
      if (factors.isEmpty() || !monomial.getValue().equals(BigInteger.ONE)) {
        factors.add(0, terms.number(monomial.getValue()));
      }
      parts.add(
          factors.size() == 1 ? factors.get(0) : terms.shared(Op.PRODUCT, List.copyOf(factors)));
    }
    if (parts.size() < 2) {
      return parts.isEmpty() ? terms.number(0) : parts.get(0);
    }
    return terms.shared(Op.SUM, List.copyOf(parts));
  }

  private void add(List<Term> factors, BigInteger coefficient) {
    if (monomials.merge(factors, coefficient, BigInteger::add).signum() == 0) {
      monomials.remove(factors);
    }
  }

  private static List<Term> merged(List<Term> left, List<Term> right) {
    List<Term> factors = new ArrayList<>(left);
    factors.addAll(right);
    factors.sort(Terms.BY_AGE);
    return factors;
  }

  /** Higher degrees come first, so the constant is last. */
  private static int compare(List<Term> left, List<Term> right) {
    int order = right.size() - left.size();
    for (int i = 0; order == 0 && i < left.size(); i++) {
      order = left.get(i).id() - right.get(i).id();
    }
    return order;
  }
}
