package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Value.Int;
import dev.gavel.verify.generators.symbolic.Value.Truth;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/** Primitives on {@code Integer}. */
final class IntegerNatives {
  /** A comparison is worked out for each option of up to this many run-time choices. */
  private static final int MAX_CHOICES = 6;

  private static final int PARTS_PER_STEP = 4;
  private static final int MAX_SYMBOLIC_POWER = 4;
  private static final int MAX_CONSTANT_BITS = 1 << 16;

  private final Machine machine;

  IntegerNatives(Machine machine) {
    this.machine = machine;
  }

  void addTo(Natives natives) {
    natives.add("primIntegerAdd", call -> binary(call, Term::plus));
    natives.add("primIntegerSub", call -> binary(call, Term::minus));
    natives.add("primIntegerMul", call -> binary(call, Term::times));
    natives.add("primIntegerNeg", call -> unary(call, call.number(0).negated()));
    natives.add("primIntegerDiv", call -> divide(call, Term::divide));
    natives.add("primIntegerMod", call -> divide(call, Term::modulo));
    natives.add("primIntegerQuot", call -> divide(call, Term::quotient));
    natives.add("primIntegerRem", call -> divide(call, Term::remainder));
    natives.add("primIntegerPow", call -> binary(call, this::power));
    natives.add("primIntegerLog2", this::logarithm);
    natives.add("primIntegerEq", call -> compare(call, Term::equalTo));
    natives.add("primIntegerLess", call -> compare(call, Term::lessThan));
    natives.add("primIntegerLessEq", call -> compare(call, Term::atMost));
    natives.add("primIsStaticInteger", call -> Truth.of(call.integer(0).varies().not()));
    natives.add("primCharToInteger primIntegerToChar", call -> call.integer(0));
  }

  private static Int unary(NativeCall call, Term result) {
    return call.integer(0).with(call.integer(0), result);
  }

  private static Int binary(NativeCall call, BinaryOperator<Term> operation) {
    Int left = call.integer(0);
    Int right = call.integer(1);
    return left.with(right, operation.apply(left.value(), right.value()));
  }

  private Int divide(NativeCall call, BinaryOperator<Term> operation) {
    machine.require(Requirement.DIVISOR, call.number(1).equalTo(machine.terms.number(0)).not(), "");
    return binary(call, operation);
  }

  private Int logarithm(NativeCall call) {
    machine.require(Requirement.LOGARITHM, call.number(0).atLeast(1), "");
    return unary(call, call.number(0).log2());
  }

  private Term power(Term base, Term exponent) {
    machine.require(Requirement.EXPONENT, exponent.atLeast(0), "");
    if (base.isNumber() && base.value().signum() > 0 && base.value().bitCount() == 1) {
      return exponent.times(base.value().bitLength() - 1L).exp2();
    }
    int limit =
        base.isNumber() ? MAX_CONSTANT_BITS / (base.value().bitLength() + 1) : MAX_SYMBOLIC_POWER;
    if (exponent.isNumber() && exponent.value().compareTo(BigInteger.valueOf(limit)) <= 0) {
      int count = exponent.value().max(BigInteger.ZERO).intValue();
      if (base.isNumber()) {
        return machine.terms.number(base.value().pow(count));
      }
      return Collections.nCopies(count, base).stream().reduce(machine.terms.number(1), Term::times);
    }
    Term result = machine.terms.variable("(" + base + ") ** (" + exponent + ")");
    return machine.facts.define(result, base.atLeast(1).implies(result.atLeast(1)));
  }

  private Truth compare(NativeCall call, BinaryOperator<Term> relation) {
    Int left = call.integer(0);
    Int right = call.integer(1);
    return test(
        machine, left.with(right, left.value()), relation.apply(left.value(), right.value()));
  }

  /** Returns a condition on Integers. It can go each way that one of their options leads. */
  static Truth test(Machine machine, Int operands, Term condition) {
    Term varies = operands.varies();
    if (varies.isFalse()) {
      return Truth.of(condition);
    }
    List<Term> choices = choicesIn(machine, condition);
    if (operands.isOpen() || choices.size() > MAX_CHOICES) {
      return new Truth(condition.or(varies), condition.not().or(varies), operands.origin());
    }
    return new Truth(
        forSome(condition, choices), forSome(condition.not(), choices), operands.origin());
  }

  static List<Term> choicesIn(Machine machine, Term term) {
    machine.spend(term.size() / PARTS_PER_STEP);
    return term.variables().stream()
        .filter(part -> machine.facts.role(part) == Facts.Role.CHOICE)
        .toList();
  }

  private static Term forSome(Term condition, List<Term> flags) {
    Term some = condition;
    for (Term flag : flags) {
      Term first = some.terms().substitute(some, Map.of(flag, some.terms().truth(true)));
      some = first.or(some.terms().substitute(some, Map.of(flag, some.terms().truth(false))));
    }
    return some;
  }
}
