package dev.gavel.verify.generators.symbolic;

import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Value.Bits;
import dev.gavel.verify.generators.symbolic.Value.Int;
import dev.gavel.verify.generators.symbolic.Value.Partial;
import dev.gavel.verify.generators.symbolic.Value.Truth;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Primitives on Booleans and bit vectors. */
final class BitNatives {
  private final Machine machine;
  private final Words words;

  BitNatives(Machine machine) {
    this.machine = machine;
    this.words = machine.words;
  }

  void addTo(Natives natives) {
    natives.add("primBoolAnd", call -> both(call.truth(0), () -> call.truth(1), "and"));
    natives.add(
        "primBoolOr", call -> both(call.truth(0).not(), () -> call.truth(1).not(), "or").not());
    natives.add("primBoolNot", call -> negate(call.truth(0)));
    natives.add("primUIntToBit primBitToUInt primIntToBit primBitToInt", NativeCall::last);
    natives.add("primIntegerToBit", call -> literal(call, "Bit", true, true));
    natives.add("primIntegerToUInt", call -> literal(call, "UInt", false, true));
    natives.add("primIntegerToInt", call -> literal(call, "Int", true, false));
    natives.add(
        "primIsStaticBit", call -> Truth.of(words.isConstant(operand(call, 0), call.size(0))));
    natives.add("primIsStaticBool", call -> Truth.of(call.truth(0).varies().not()));
    natives.add("primBitToInteger", call -> toInteger(call, words::unsigned));
    natives.add("primSignedBitToInteger", call -> toInteger(call, words::signed));
    natives.add("primBitAdd", call -> binary(call, "add", Term::plus));
    natives.add("primBitSub", call -> binary(call, "subtract", Term::minus));
    natives.add("primBitMul", call -> binary(call, "multiply", Term::times));
    natives.add("primBitQuot", call -> divide(call, Term::divide));
    natives.add("primBitRem", call -> divide(call, Term::modulo));
    natives.add("primBitAnd", call -> binary(call, "and", bitwise(BigInteger::and)));
    natives.add("primBitOr", call -> binary(call, "or", bitwise(BigInteger::or)));
    natives.add("primBitXor", call -> binary(call, "xor", bitwise(BigInteger::xor)));
    natives.add("primBitNeg", call -> unary(call, "negate", Term::negated));
    natives.add("primBitInvert", call -> unary(call, "not", x -> x.negated().plus(-1)));
    natives.add("primBitParity", this::parity);
    natives.add(
        "primBitEq primBitIdentical",
        call -> compare(call, "equal", words::unsigned, Term::equalTo));
    natives.add("primBitLess", call -> compare(call, "less", words::unsigned, Term::lessThan));
    natives.add("primBitLessEq", call -> compare(call, "less", words::unsigned, Term::atMost));
    natives.add("primBitSignedLess", call -> compare(call, "less", words::signed, Term::lessThan));
    natives.add("primBitSignedLessEq", call -> compare(call, "less", words::signed, Term::atMost));
    natives.add("primBitShiftLeft", call -> shift(call, (x, width) -> x, Term::times));
    natives.add("primBitShiftRight", call -> shift(call, words::unsigned, Term::divide));
    natives.add("primBitSignedShiftRight", call -> shift(call, words::signed, Term::divide));
    natives.add("primBitConcat", this::concat);
    natives.add("primBitSlice", this::slice);
    natives.add("primBitSignExtend", this::signExtend);
    natives.add("primBitReplace", this::replace);
    natives.add("primBitDynamicSelect", this::dynamicSelect);
    natives.add("primBitJoin", this::join);
  }

  private Bits operand(NativeCall call, int index) {
    return words.read(call.force(index), call.size(0));
  }

  private void count(Term known, String operator, Term width) {
    if (!known.isTrue()) {
      machine.count(Event.Resource.OPERATOR, operator, width);
    }
  }

  /** The right operand is evaluated only if the left can leave the result open. */
  private Truth both(Truth first, Supplier<Truth> second, String operator) {
    Truth left = machine.decide(first);
    if (left.canHold().isFalse()) {
      return left;
    }
    Truth right = machine.given(left, second);
    count(
        machine.terms.truth(left.isStatic() || right.isStatic()),
        operator,
        machine.terms.number(1));
    return left.and(right);
  }

  private Truth negate(Truth operand) {
    count(machine.terms.truth(operand.isStatic()), "not", machine.terms.number(1));
    return operand.not();
  }

  private Bits literal(NativeCall call, String type, boolean mayBeNegative, boolean mayUseTopBit) {
    Int number = call.integer(0);
    Term value = number.value();
    Term width = call.size(0);
    Term half = width.plus(-1).exp2();
    Term fits;
    if (value.isNumber()) {
      boolean isNegative = value.value().signum() < 0;
      int needed = value.value().bitLength() + (isNegative || !mayUseTopBit ? 1 : 0);
      fits =
          value.isNumber(0) || (isNegative && !mayBeNegative)
              ? machine.terms.truth(!isNegative)
              : width.atLeast(needed);
    } else {
      Term isLowEnough = value.lessThan(mayUseTopBit ? width.exp2() : half);
      Term isNegative = width.atLeast(1).and(value.atLeast(half.negated()));
      fits = isLowEnough.and(mayBeNegative ? value.atLeast(0).or(isNegative) : value.atLeast(0));
    }
    if (!fits.isTrue()) {
      machine.require(Requirement.LITERAL, fits, Phrases.literal(value, type, width));
    }
    return words.make(number.varies().not(), () -> value, width, number.origin());
  }

  private Int toInteger(NativeCall call, BinaryOperator<Term> reading) {
    Bits bits = operand(call, 0);
    Term isConstant = words.isConstant(bits, call.size(0));
    if (bits.origin() != null
        && !machine.context().path().conjuncts().containsAll(isConstant.conjuncts())) {
      machine.require(Requirement.STATIC, isConstant, "this number", Span.NONE, bits.origin());
    }
    return Int.of(reading.apply(bits.value(), call.size(0)));
  }

  private Bits unary(NativeCall call, String operator, UnaryOperator<Term> operation) {
    Bits bits = operand(call, 0);
    count(bits.known(), operator, call.size(0));
    return words.make(
        bits.known(), () -> operation.apply(bits.value()), call.size(0), bits.origin());
  }

  private Bits binary(NativeCall call, String operator, BinaryOperator<Term> operation) {
    Bits left = operand(call, 0);
    Bits right = operand(call, 1);
    Term known = left.known().and(right.known());
    count(known, operator, call.size(0));
    return words.make(
        known,
        () -> operation.apply(left.value(), right.value()),
        call.size(0),
        Origin.of(left.origin(), right.origin()));
  }

  private BinaryOperator<Term> bitwise(BinaryOperator<BigInteger> operation) {
    return (left, right) ->
        left.isNumber() && right.isNumber()
            ? machine.terms.number(operation.apply(left.value(), right.value()))
            : machine.terms.variable(Phrases.UNKNOWN);
  }

  private Bits divide(NativeCall call, BinaryOperator<Term> operation) {
    Term width = call.size(0);
    Bits divisor = operand(call, 1);
    Term isZero = words.unsigned(divisor.value(), width).equalTo(machine.terms.number(0));
    machine.require(
        Requirement.DIVISOR, divisor.known().and(width.atLeast(1)).and(isZero).not(), "");
    return binary(
        call,
        "divide",
        (x, y) -> operation.apply(words.unsigned(x, width), words.unsigned(y, width)));
  }

  private Bits parity(NativeCall call) {
    Bits bits = operand(call, 0);
    Term value = words.unsigned(bits.value(), call.size(0));
    count(bits.known(), "parity", call.size(0));
    return words.make(
        words.isConstant(bits, call.size(0)),
        () ->
            value.isNumber()
                ? machine.terms.number(value.value().bitCount())
                : machine.terms.variable(Phrases.UNKNOWN),
        machine.terms.number(1),
        bits.origin());
  }

  private Truth compare(
      NativeCall call,
      String operator,
      BinaryOperator<Term> reading,
      BinaryOperator<Term> relation) {
    Term width = call.size(0);
    Bits left = operand(call, 0);
    Bits right = operand(call, 1);
    Term known = machine.facts.ignoringEmpty(left.known().and(right.known()));
    count(known, operator, width);
    Term zero = machine.terms.number(0);
    Term holds =
        known.isFalse()
            ? relation.apply(zero, zero)
            : relation.apply(
                reading.apply(left.value(), width), reading.apply(right.value(), width));
    return Truth.of(
        known.or(words.isEmpty(width)), holds, Origin.of(left.origin(), right.origin()));
  }

  private Bits shift(NativeCall call, BinaryOperator<Term> reading, BinaryOperator<Term> scaling) {
    Term width = call.size(0);
    Bits bits = operand(call, 0);
    Bits amount = words.read(call.force(1), call.size(1));
    count(amount.known(), "shift", width);
    return words.make(
        bits.known().and(words.isConstant(amount, call.size(1))),
        () -> {
          Term distance = words.unsigned(amount.value(), call.size(1));
          return scaling.apply(reading.apply(bits.value(), width), distance.min(width).exp2());
        },
        width,
        Origin.of(bits.origin(), amount.origin()));
  }

  private Bits concat(NativeCall call) {
    Bits low = words.read(call.force(1), call.size(1));
    return words.concat(operand(call, 0), call.size(0), low, call.size(1));
  }

  private Value slice(NativeCall call) {
    Int low = call.integer(1);
    if (machine.checksLibrary) {
      machine.require(
          Requirement.RANGE, low.value().atLeast(0), "a slice must not start below bit 0");
    }
    Value part = words.slice(call.force(0), call.size(0), low.value(), call.size(1));
    if (low.varies().isFalse() || !(part instanceof Bits bits)) {
      return part;
    }
    Term known = bits.known().and(low.varies().not());
    return words.make(known, bits::value, call.size(1), Origin.of(bits.origin(), low.origin()));
  }

  private Bits signExtend(NativeCall call) {
    Bits bits = operand(call, 0);
    return words.make(
        words.isConstant(bits, call.size(0)),
        () -> words.signed(bits.value(), call.size(0)),
        call.size(1),
        bits.origin());
  }

  private Value replace(NativeCall call) {
    Term width = call.size(0);
    Int position = call.integer(1);
    Term low = position.value();
    Term count = call.number(2);
    Value whole = call.force(0);
    Value plain = whole instanceof Partial partial ? partial.value() : whole;
    // Once every bit is assigned, what they were before has no say in whether it is a constant.
    Bits old =
        plain instanceof Value.Undefined
            ? words.constant(machine.terms.number(0), width)
            : machine.views.bits(plain);
    Bits part = words.read(call.force(3), call.size(1));
    Term known = old.known().or(machine.terms.truth(count.equals(width))).and(part.known());
    Bits result =
        words.make(
            known.and(position.varies().not()),
            () -> spliced(old.value(), low, count, part.value()),
            width,
            Origin.of(old.origin(), Origin.of(part.origin(), position.origin())));
    if (!(whole instanceof Partial partial)) {
      return result;
    }
    UnaryOperator<Term> isReplaced =
        bit -> count.isNumber(1) ? bit.equalTo(low) : Words.isInside(bit.minus(low), count);
    return new Partial(
        Memo.of(
            bit ->
                isReplaced
                    .apply(bit)
                    .and(position.varies().not())
                    .not()
                    .and(partial.unsetAt().apply(bit))),
        result,
        partial.declaration());
  }

  private Term spliced(Term old, Term low, Term count, Term part) {
    if (!(old.isNumber() && low.isNumber() && count.isNumber() && part.isNumber())) {
      return machine.terms.variable(Phrases.UNKNOWN);
    }
    Term replaced = old.divide(low.exp2()).modulo(count.exp2());
    return old.plus(part.modulo(count.exp2()).minus(replaced).times(low.exp2()));
  }

  private Bits dynamicSelect(NativeCall call) {
    Bits bits = operand(call, 0);
    Bits position = words.read(call.force(1), call.size(1));
    machine.count(Event.Resource.OPERATOR, "select", call.size(0));
    Term zero = machine.terms.number(0);
    Origin origin = Origin.of(bits.origin(), position.origin());
    return words.make(machine.terms.truth(false), () -> zero, machine.terms.number(1), origin);
  }

  private Bits join(NativeCall call) {
    Sequence array = call.sequence(0);
    Term width = call.size(0);
    List<Bits> parts =
        machine.sequences.visit(array, part -> words.read(machine.force(part), width));
    if (array.size().isNumber(parts.size())) {
      Bits joined = words.constant(machine.terms.number(0), machine.terms.number(0));
      for (int i = 0; i < parts.size(); i++) {
        joined = words.concat(parts.get(i), width, joined, width.times(i));
      }
      return joined;
    }
    Staging staging = machine.uses.stagingOf(parts.get(0));
    Term known = machine.unknowns.known(staging);
    return words.make(
        known, () -> machine.terms.variable(Phrases.UNKNOWN), call.size(1), staging.origin());
  }
}
