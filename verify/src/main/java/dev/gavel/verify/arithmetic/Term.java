package dev.gavel.verify.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An integer or a truth value, over variables. {@link Terms} simplifies and shares terms as they
 * are built, so identity is equality. Every operation is total.
 */
public final class Term {
  /** What a term computes from its operands. */
  public enum Op {
    NUMBER,
    VARIABLE,
    /** Of products and atoms, then at most one number. */
    SUM,
    /** Of at most one number, then atoms. */
    PRODUCT,
    /** Rounds down; 0 if the divisor is 0. */
    DIVIDE,
    /** Has the divisor's sign; the dividend if the divisor is 0. */
    MODULO,
    /** Two to the power; 1 if that is negative. */
    EXP2,
    /** Rounds up; 0 for anything below 2. */
    LOG2,
    /** Between two integers. */
    CHOICE,
    TRUE,
    FALSE,
    /** A variable that is true or false. */
    FLAG,
    NOT_POSITIVE,
    ZERO,
    NOT,
    AND,
    OR
  }

  private final Terms terms;
  private final int id;
  private final Op op;
  private final List<Term> operands;
  private final BigInteger value;
  private final String name;
  private @Nullable List<Term> variables;
  private @Nullable Term negation;

  Term(Terms terms, int id, Op op, List<Term> operands, BigInteger value, String name) {
    this.terms = terms;
    this.id = id;
    this.op = op;
    this.operands = operands;
    this.value = value;
    this.name = name;
  }

  public Terms terms() {
    return terms;
  }

  /** Counts up in order of creation, so it is larger than that of any part. */
  public int id() {
    return id;
  }

  public Op op() {
    return op;
  }

  public List<Term> operands() {
    return operands;
  }

  public Term operand(int index) {
    return operands.get(index);
  }

  /** The value of a number. */
  public BigInteger value() {
    return value;
  }

  /** The name of a variable or flag. Two of them may have the same name. */
  public String name() {
    return name;
  }

  public boolean isNumber() {
    return op == Op.NUMBER;
  }

  public boolean isNumber(long number) {
    return isNumber() && value.bitLength() < Long.SIZE && value.longValue() == number;
  }

  public boolean isTrue() {
    return op == Op.TRUE;
  }

  public boolean isFalse() {
    return op == Op.FALSE;
  }

  public boolean isVariable() {
    return op == Op.VARIABLE || op == Op.FLAG;
  }

  /** Whether this is a truth value rather than an integer. */
  public boolean isCondition() {
    return op.compareTo(Op.TRUE) >= 0;
  }

  public Term plus(Term other) {
    return isNumber() && other.isNumber()
        ? terms.number(value.add(other.value))
        : Polynomial.of(this).plus(Polynomial.of(other)).toTerm(terms);
  }

  public Term plus(long number) {
    return plus(terms.number(number));
  }

  public Term minus(Term other) {
    return isNumber() && other.isNumber()
        ? terms.number(value.subtract(other.value))
        : Polynomial.of(this).plus(Polynomial.of(other).negated()).toTerm(terms);
  }

  public Term negated() {
    return Polynomial.of(this).negated().toTerm(terms);
  }

  public Term times(Term other) {
    return Polynomial.product(this, other).toTerm(terms);
  }

  public Term times(long number) {
    return times(terms.number(number));
  }

  /** Divides, rounding down. */
  public Term divide(Term divisor) {
    return terms.divide(this, divisor);
  }

  /** Divides by a positive divisor, rounding up. */
  public Term divideUp(Term divisor) {
    return plus(divisor).plus(-1).divide(divisor);
  }

  /** What {@link #divide} leaves. */
  public Term modulo(Term divisor) {
    return terms.modulo(this, divisor);
  }

  /** Divides, rounding towards zero. */
  public Term quotient(Term divisor) {
    Term magnitude = abs().divide(divisor.abs());
    return isNegative().iff(divisor.isNegative()).choose(magnitude, magnitude.negated());
  }

  /** What {@link #quotient} leaves. */
  public Term remainder(Term divisor) {
    Term magnitude = abs().modulo(divisor.abs());
    return isNegative().choose(magnitude.negated(), magnitude);
  }

  public Term exp2() {
    return terms.exp2(this);
  }

  public Term log2() {
    return terms.log2(this);
  }

  public Term abs() {
    return isNegative().choose(negated(), this);
  }

  public Term max(Term other) {
    return atLeast(other).choose(this, other);
  }

  public Term min(Term other) {
    return atMost(other).choose(this, other);
  }

  public Term atMost(Term other) {
    return terms.notPositive(minus(other));
  }

  public Term atLeast(Term other) {
    return other.atMost(this);
  }

  public Term atLeast(long number) {
    return atLeast(terms.number(number));
  }

  public Term lessThan(Term other) {
    return plus(1).atMost(other);
  }

  public Term isNegative() {
    return terms.notPositive(plus(1));
  }

  /** Compares two integers, or two truth values. */
  public Term equalTo(Term other) {
    return isCondition() ? iff(other) : terms.zero(minus(other));
  }

  public Term not() {
    if (negation == null) {
      negation = terms.not(this);
    }
    return negation;
  }

  public Term and(Term other) {
    return isTrue() ? other : other.isTrue() ? this : terms.all(List.of(this, other));
  }

  public Term or(Term other) {
    return isFalse() ? other : other.isFalse() ? this : terms.any(List.of(this, other));
  }

  public Term implies(Term other) {
    return not().or(other);
  }

  public Term iff(Term other) {
    return choose(other, other.not());
  }

  /** Selects by this condition between two integers, or two truth values. */
  public Term choose(Term whenTrue, Term whenFalse) {
    return terms.choice(this, whenTrue, whenFalse);
  }

  /** Returns the conditions of which this is the conjunction. */
  public List<Term> conjuncts() {
    return op == Op.AND ? operands : isTrue() ? List.of() : List.of(this);
  }

  /** Returns the variables and flags, oldest first. */
  public List<Term> variables() {
    if (variables == null) {
      variables = List.copyOf(parts(Term::isVariable));
    }
    return variables;
  }

  public boolean mentions(Term variable) {
    return id >= variable.id && variables().contains(variable);
  }

  /** Whether it has no product of variables, quotient, power or logarithm. */
  public boolean isLinear() {
    return parts(
            part ->
                switch (part.op) {
                  case DIVIDE, MODULO, EXP2, LOG2 -> true;
                  case PRODUCT -> part.operands.size() > 2 || !part.operand(0).isNumber();
                  default -> false;
                })
        .isEmpty();
  }

  /** The number of distinct parts, this term included. */
  public int size() {
    BitSet seen = new BitSet();
    collect(part -> false, seen, List.of());
    return seen.cardinality();
  }

  /** Returns the distinct parts that pass the test, this term included, oldest first. */
  public List<Term> parts(Predicate<Term> test) {
    List<Term> found = new ArrayList<>();
    collect(test, new BitSet(), found);
    found.sort(Terms.BY_AGE);
    return found;
  }

  private void collect(Predicate<Term> test, BitSet seen, List<Term> found) {
    if (!seen.get(id)) {
      seen.set(id);
      if (test.test(this)) {
        found.add(this);
      }
      for (Term operand : operands) {
        operand.collect(test, seen, found);
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return TermPrinter.print(this);
  }
}
