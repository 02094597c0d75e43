package dev.gavel.verify.parameters;

import dev.gavel.verify.arithmetic.Term;

/** A range {@code [left:right]}, and its ends in order. */
record Dimension(Term left, Term right, Term low, Term high) {
  static Dimension ofWidth(Term width) {
    Term zero = width.terms().number(0);
    return new Dimension(width.plus(-1), zero, zero, width.plus(-1));
  }

  Term size() {
    return high.minus(low).plus(1);
  }

  Term contains(Term index) {
    return low.atMost(index).and(index.atMost(high));
  }
}
