package dev.gavel.verify.arithmetic;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.IntNum;
import dev.gavel.verify.arithmetic.Term.Op;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * States terms to Z3. Divisions, powers and logarithms become variables that lemmas constrain. The
 * lemmas are true, so a contradiction is real; those on powers are incomplete, so a model may not
 * be.
 */
final class Encoding {
  /** No lemma spells out a larger power of two, as long numbers slow the solver down. */
  private static final int MAX_ANCHOR = 130;

  /** Each power is compared with no more than this many others. */
  private static final int MAX_RELATED = 6;

  private final Context z3;
  private final Consumer<BoolExpr> sink;
  private final Map<Term, IntExpr> integers = new HashMap<>();
  private final Map<Term, BoolExpr> conditions = new HashMap<>();
  private final List<Term> variables = new ArrayList<>();
  private final List<Term> powers = new ArrayList<>();
  private final Deque<Term> lemmas = new ArrayDeque<>();

  Encoding(Context z3, Consumer<BoolExpr> sink) {
    this.z3 = z3;
    this.sink = sink;
  }

  void state(Term condition) {
    lemmas.add(condition);
    while (!lemmas.isEmpty()) {
      sink.accept(condition(lemmas.remove()));
    }
  }

  Model read(com.microsoft.z3.Model found) {
    Map<Term, Term> values = new LinkedHashMap<>();
    for (Term variable : variables) {
      Terms terms = variable.terms();
      values.put(
          variable,
          variable.isCondition()
              ? terms.truth(found.eval(condition(variable), true).isTrue())
              : terms.number(valueIn(found, variable)));
    }
    return new Model(values);
  }

  /**
   * States lemmas that rule out the model's wrong powers of two. Returns whether it had any new.
   */
  boolean correct(com.microsoft.z3.Model found) {
    List<Term> corrections = new ArrayList<>();
    for (Term power : powers) {
      BigInteger exponent = valueIn(found, power.operand(0)).max(BigInteger.ZERO);
      BigInteger value = valueIn(found, power);
      int magnitude = value.bitLength() - 1;
      if (value.bitCount() != 1 || !exponent.equals(BigInteger.valueOf(magnitude))) {
        corrections.add(anchor(power, magnitude));
        corrections.add(anchor(power, magnitude + 1));
        corrections.add(anchor(power, exponent.min(BigInteger.valueOf(MAX_ANCHOR)).intValue()));
      }
    }
    corrections.removeIf(conditions::containsKey);
    corrections.forEach(this::state);
    return !corrections.isEmpty();
  }

  private BigInteger valueIn(com.microsoft.z3.Model found, Term term) {
    Expr<?> value = found.eval(integer(term), true);
    return value instanceof IntNum number ? number.getBigInteger() : BigInteger.ZERO;
  }

  private BoolExpr condition(Term term) {
    BoolExpr result = conditions.get(term);
    if (result == null) {
      result =
          switch (term.op()) {
            case TRUE, FALSE -> z3.mkBool(term.isTrue());
            case NOT_POSITIVE -> z3.mkLe(integer(term.operand(0)), z3.mkInt(0));
            case ZERO -> z3.mkEq(integer(term.operand(0)), z3.mkInt(0));
            case NOT -> z3.mkNot(condition(term.operand(0)));
            case AND -> z3.mkAnd(conditionsOf(term));
            case OR -> z3.mkOr(conditionsOf(term));
            case FLAG -> {
              variables.add(term);
              yield z3.mkBoolConst(z3.mkSymbol(term.id()));
            }
            default -> throw new IllegalArgumentException("not a condition: " + term);
          };
      conditions.put(term, result);
    }
    return result;
  }

  private BoolExpr[] conditionsOf(Term term) {
    return term.operands().stream().map(this::condition).toArray(BoolExpr[]::new);
  }

  private IntExpr integer(Term term) {
    IntExpr result = integers.get(term);
    if (result == null) {
      result =
          switch (term.op()) {
            case NUMBER -> z3.mkInt(term.value().toString());
            case SUM -> (IntExpr) z3.mkAdd(integersOf(term));
            case PRODUCT -> (IntExpr) z3.mkMul(integersOf(term));
            case CHOICE ->
                (IntExpr)
                    z3.mkITE(
                        condition(term.operand(0)),
                        integer(term.operand(1)),
                        integer(term.operand(2)));
            default -> {
              define(term);
              yield z3.mkIntConst(z3.mkSymbol(term.id()));
            }
          };
      integers.put(term, result);
    }
    return result;
  }

  private IntExpr[] integersOf(Term term) {
    return term.operands().stream().map(this::integer).toArray(IntExpr[]::new);
  }

  private void define(Term term) {
    switch (term.op()) {
      case VARIABLE -> variables.add(term);
      case DIVIDE -> defineQuotient(term, term.operand(0), term.operand(1));
      case MODULO -> {
        Term product = term.operand(0).divide(term.operand(1)).times(term.operand(1));
        lemmas.add(term.equalTo(term.operand(0).minus(product)));
      }
      case EXP2 -> definePower(term, term.operand(0));
      case LOG2 -> defineLogarithm(term, term.operand(0));
      default -> throw new IllegalArgumentException("not an integer: " + term);
    }
  }

  private void defineQuotient(Term quotient, Term dividend, Term divisor) {
    Term zero = quotient.terms().number(0);
    Term rest = dividend.minus(quotient.times(divisor));
    Term isPositive = divisor.atLeast(1);
    lemmas.add(isPositive.implies(rest.atLeast(0).and(rest.lessThan(divisor))));
    lemmas.add(divisor.isNegative().implies(rest.atMost(zero).and(divisor.lessThan(rest))));
    lemmas.add(divisor.equalTo(zero).implies(quotient.equalTo(zero)));
    lemmas.add(
        isPositive
            .and(dividend.atLeast(0))
            .implies(quotient.atLeast(0).and(quotient.atMost(dividend))));
  }

  private void definePower(Term power, Term exponent) {
    Term one = power.terms().number(1);
    lemmas.add(exponent.atLeast(1).choose(power.atLeast(exponent.times(2)), power.equalTo(one)));
    lemmas.add(anchor(power, 1));
    lemmas.add(anchor(power, 2));
    List<Term> related = powers.subList(Math.max(0, powers.size() - MAX_RELATED), powers.size());
    for (Term other : related) {
      relate(power, other);
      relate(other, power);
      for (Term third : related) {
        if (other.id() <= third.id()) {
          multiply(power, other, third);
        }
        multiply(other, power, third);
      }
    }
    powers.add(power);
  }

  private void relate(Term larger, Term smaller) {
    Term low = smaller.operand(0);
    Term gap = larger.operand(0).minus(low);
    lemmas.add(gap.atLeast(0).implies(larger.atLeast(smaller)));
    lemmas.add(low.atLeast(0).and(gap.atLeast(1)).implies(larger.atLeast(smaller.times(2))));
    boolean isNear = gap.isNumber() && gap.value().abs().bitLength() < 7;
    Term shift = isNear ? gap.abs() : gap.terms().number(1);
    lemmas.add(
        low.atLeast(0)
            .and(gap.equalTo(shift))
            .implies(larger.equalTo(smaller.times(shift.exp2()))));
  }

  private void multiply(Term product, Term left, Term right) {
    if (product.operand(0).equals(left.operand(0).plus(right.operand(0)))) {
      Term areNatural = left.operand(0).atLeast(0).and(right.operand(0).atLeast(0));
      lemmas.add(areNatural.implies(product.equalTo(left.times(right))));
    }
  }

  /** Compares a power with the one whose exponent is {@code point}. */
  private static Term anchor(Term power, int point) {
    Term at = power.terms().number(Math.max(0, Math.min(point, MAX_ANCHOR)));
    Term exponent = power.operand(0);
    return exponent
        .atMost(at)
        .implies(power.atMost(at.exp2()))
        .and(exponent.atLeast(at).implies(power.atLeast(at.exp2())));
  }

  private void defineLogarithm(Term logarithm, Term operand) {
    Term power = logarithm.exp2();
    Term isTight =
        logarithm
            .atLeast(1)
            .and(operand.atMost(power))
            .and(power.atMost(operand.times(2).plus(-2)));
    lemmas.add(operand.atLeast(2).choose(isTight, logarithm.equalTo(power.terms().number(0))));
    if (operand.op() == Op.EXP2) {
      lemmas.add(logarithm.equalTo(operand.operand(0).max(power.terms().number(0))));
    }
  }
}
