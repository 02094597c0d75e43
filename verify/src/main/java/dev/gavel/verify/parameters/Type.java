package dev.gavel.verify.parameters;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verilog.width.ValueType;
import java.math.BigInteger;

/**
 * The type of a vector whose width may depend on parameters.
 *
 * @param wide whether it has at least 32 bits, where arithmetic is taken not to overflow
 */
record Type(Term width, boolean signed, boolean wide, boolean real) {
  static Type of(Term width, boolean signed) {
    boolean wide =
        width.isNumber() && width.value().compareTo(BigInteger.valueOf(Integer.SIZE)) >= 0;
    return new Type(width, signed, wide, false);
  }

  static Type of(ValueType type, Terms terms) {
    return new Type(
        terms.number(type.width()), type.signed(), type.width() >= Integer.SIZE, type.real());
  }

  Type withSign(boolean sign) {
    return new Type(width, sign, wide, real);
  }

  /** The type of a context that holds operands of this type and of the other. */
  Type join(Type other) {
    return new Type(
        width.max(other.width), signed && other.signed, wide || other.wide, real || other.real);
  }

  /** The context of a value of this type that is assigned to {@code target}. */
  Type assignedTo(Type target) {
    return target.real ? this : join(target.withSign(true));
  }

  /** The number that the low bits of {@code value} stand for. */
  Term wrap(Term value) {
    if (wide && !isNearOverflow(value)) {
      return signed ? value : unsigned(value);
    }
    return cut(value);
  }

  /** Whether a part is as large as a negative number that was read as unsigned. */
  private boolean isNearOverflow(Term value) {
    Term modulus = width.exp2();
    return !value
        .parts(
            part ->
                part.equals(modulus)
                    || (part.isNumber() && part.value().bitLength() >= Integer.SIZE))
        .isEmpty();
  }

  /** The same as {@link #wrap}, for a value of any size. */
  Term cut(Term value) {
    Term half = signed ? width.plus(-1).exp2() : width.terms().number(0);
    return value.plus(half).modulo(width.exp2()).minus(half);
  }

  /** A value of this type, read in a context of that sign. */
  Term readAs(boolean signedContext, Term value) {
    return signed && !signedContext ? unsigned(value) : value;
  }

  /** A value of this type, with the same bits read with another sign. */
  Term convert(boolean toSigned, Term value) {
    return toSigned && !signed
        ? value.atLeast(width.plus(-1).exp2()).choose(value.minus(width.exp2()), value)
        : readAs(toSigned, value);
  }

  private Term unsigned(Term value) {
    return value.isNegative().choose(value.plus(width.exp2()), value);
  }

  /** Whether a number is a value of this type. */
  Term holds(Term value) {
    Term limit = signed ? width.plus(-1).exp2() : width.exp2();
    return value
        .lessThan(limit)
        .and(value.atLeast(signed ? limit.negated() : width.terms().number(0)));
  }
}
