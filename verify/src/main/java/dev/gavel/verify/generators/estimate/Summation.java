package dev.gavel.verify.generators.estimate;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sums a term over one variable in closed form, if it is piecewise a polynomial or a power. */
final class Summation {
  private static final int MAX_DEGREE = 8;
  private static final int MAX_CUTS = 4;
  private static final int NOT_POLYNOMIAL = MAX_DEGREE + 1;

  private final Term index;
  private final Terms terms;

  Summation(Term index) {
    this.index = index;
    this.terms = index.terms();
  }

  /** Sums for the index from 0 up to but not including {@code count}, or returns null. */
  @Nullable Term sum(Term term, Term count) {
    return sum(term, terms.number(0), count, 0);
  }

  private @Nullable Term sum(Term term, Term from, Term to, int cuts) {
    List<Term> tests =
        term.parts(
            p -> (p.op() == Term.Op.NOT_POSITIVE || p.op() == Term.Op.ZERO) && p.mentions(index));
    if (tests.isEmpty()) {
      Term upper = prefix(term, to);
      Term lower = prefix(term, from);
      return upper == null || lower == null ? null : upper.minus(lower);
    }
    Term test = tests.get(0);
    Term offset = at(test.operand(0), terms.number(0));
    boolean rises = test.operand(0).equals(offset.plus(index));
    if (cuts == MAX_CUTS || !(rises || test.operand(0).equals(offset.minus(index)))) {
      return null;
    }
    // The test has one value below its root, one at it, and one above.
    Term root = rises ? offset.negated() : offset;
    boolean isOrder = test.op() == Term.Op.NOT_POSITIVE;
    List<Term> ends = List.of(from, root.max(from).min(to), root.plus(1).max(from).min(to), to);
    List<Boolean> values = List.of(isOrder && rises, true, isOrder && !rises);
    Term total = terms.number(0);
    for (int i = 0; i < values.size(); i++) {
      Term piece = terms.substitute(term, Map.of(test, terms.truth(values.get(i))));
      Term part = sum(piece, ends.get(i), ends.get(i + 1), cuts + 1);
      if (part == null) {
        return null;
      }
      total = total.plus(part);
    }
    return total;
  }

  private Term at(Term term, Term value) {
    return terms.substitute(term, Map.of(index, value));
  }

  private @Nullable Term prefix(Term term, Term count) {
    Term power = index.exp2();
    Term rest = terms.substitute(term, Map.of(power, terms.number(0)));
    Term factor = terms.substitute(term, Map.of(power, terms.number(1))).minus(rest);
    int degree = degreeOf(rest);
    if (degree > MAX_DEGREE
        || factor.mentions(index)
        || !rest.plus(factor.times(power)).equals(term)) {
      return null;
    }
    return newton(rest, degree, count).plus(factor.times(count.exp2().plus(-1)));
  }

  /** The sum is that of the forward differences at 0, each times a binomial coefficient. */
  private Term newton(Term polynomial, int degree, Term count) {
    List<Term> differences = new ArrayList<>();
    long denominator = 1;
    for (int i = 0; i <= degree; i++) {
      differences.add(at(polynomial, terms.number(i)));
      denominator *= i + 1;
    }
    Term numerator = terms.number(0);
    Term falling = terms.number(1);
    long share = denominator;
    for (int order = 0; order <= degree; order++) {
      falling = falling.times(count.plus(-order));
      share /= order + 1;
      numerator = numerator.plus(differences.get(0).times(falling).times(share));
      for (int i = 0; i < degree - order; i++) {
        differences.set(i, differences.get(i + 1).minus(differences.get(i)));
      }
    }
    for (int factor = 2; factor <= degree + 1; factor++) {
      Term divisor = terms.number(factor);
      while (denominator % factor == 0 && numerator.modulo(divisor).isNumber(0)) {
        numerator = numerator.divide(divisor);
        denominator /= factor;
      }
    }
    return numerator.divide(terms.number(denominator));
  }

  private int degreeOf(Term term) {
    if (!term.mentions(index)) {
      return 0;
    }
    return switch (term.op()) {
      case VARIABLE -> 1;
      case SUM -> term.operands().stream().mapToInt(this::degreeOf).max().orElse(0);
      case PRODUCT -> term.operands().stream().mapToInt(this::degreeOf).sum();
      case DIVIDE -> isExact(term) ? degreeOf(term.operand(0)) : NOT_POLYNOMIAL;
      default -> NOT_POLYNOMIAL;
    };
  }

  /** A polynomial is always a multiple of a number if it is at one more point than its degree. */
  private boolean isExact(Term quotient) {
    int degree = degreeOf(quotient.operand(0));
    boolean isExact = quotient.operand(1).isNumber() && degree <= MAX_DEGREE;
    for (int i = 0; isExact && i <= degree; i++) {
      isExact = at(quotient.operand(0), terms.number(i)).modulo(quotient.operand(1)).isNumber(0);
    }
    return isExact;
  }
}
