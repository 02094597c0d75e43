package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import org.jspecify.annotations.Nullable;

/**
 * A guess at how many rounds a loop makes.
 *
 * @param isExact false if it may stop sooner
 * @param ends holds if the guess is right, which has yet to be proved
 */
record TripCount(@Nullable Term count, boolean isExact, @Nullable Term ends) {
  static final TripCount UNKNOWN = new TripCount(null, false, null);

  /** Solves the parts of the test that are linear in the round, as if no bit vector wrapped. */
  static TripCount guess(Machine machine, Counter counter, Induction induction, Term goesOn) {
    Term count = null;
    Term solved = machine.terms.truth(true);
    for (Term part : goesOn.conjuncts()) {
      boolean isClosed = induction.isInvariant(counter.in(machine.terms.number(0), part));
      Term limit = isClosed ? limitOf(counter, machine.words.unwrapped(part)) : null;
      if (limit != null) {
        count = count == null ? limit : count.min(limit);
        solved = solved.and(part);
      }
    }
    if (count == null) {
      return UNKNOWN;
    }
    Term isInside = counter.round().atLeast(0).and(counter.round().lessThan(count));
    return new TripCount(
        count,
        solved.equals(goesOn),
        counter.in(count, solved).not().and(isInside.implies(solved)));
  }

  private static @Nullable Term limitOf(Counter counter, Term test) {
    boolean isUnequal = test.op() == Term.Op.NOT && test.operand(0).op() == Term.Op.ZERO;
    if (!isUnequal && test.op() != Term.Op.NOT_POSITIVE) {
      return null;
    }
    Counter.Line line = counter.lineOf(isUnequal ? test.operand(0).operand(0) : test.operand(0));
    if (line == null) {
      return null;
    }
    Term zero = test.terms().number(0);
    Term crossing = line.offset().negated().divide(line.slope());
    if (isUnequal) {
      return crossing.max(zero);
    }
    if (line.slope().isNumber()) {
      return line.slope().value().signum() > 0 ? crossing.plus(1).max(zero) : null;
    }
    return line.offset().atMost(zero).choose(crossing.plus(1).max(zero), zero);
  }
}
