package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variable that tells a loop's rounds apart. It starts at {@code first} and moves by ±1. */
record Counter(Term variable, Term first, int stride) {
  /** A term as {@code offset + slope * round}. */
  record Line(Term offset, Term slope) {}

  /** The number of the round, from 0. */
  Term round() {
    return variable.minus(first).times(stride);
  }

  Term at(Term round) {
    return first.plus(round.times(stride));
  }

  /** Returns what a term is in a given round. */
  Term in(Term round, Term term) {
    return term.terms().substitute(term, Map.of(variable, at(round)));
  }

  /** Returns null unless the term changes, and by the same amount in each round. */
  @Nullable Line lineOf(Term term) {
    Term offset = in(term.terms().number(0), term);
    Term slope = in(term.terms().number(1), term).minus(offset);
    boolean isLine = !slope.isNumber(0) && offset.plus(slope.times(round())).equals(term);
    return isLine ? new Line(offset, slope) : null;
  }
}
