package dev.gavel.verify.parameters;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Sizing;
import java.math.BigInteger;
import java.util.List;

/** Turns static expressions into terms, at the width and sign of their context. */
final class Values {
  private static final int LARGEST_EXPANDED_POWER = 4;

  private final Terms terms;
  private final Domain domain;

  Values(Proof proof) {
    terms = proof.terms;
    domain = proof.domain;
  }

  Term alone(Sized sized) {
    return of(sized, sized.type());
  }

  /** What a variable of the target's type holds once it is assigned. */
  Term stored(Sized sized, Type target) {
    Type context = sized.type().assignedTo(target);
    Term value = of(sized, context);
    if (context.real() != target.real()) {
      return domain.opaque(List.of("convert", target.real()), List.of(value));
    }
    if (target.real() || context.width().equals(target.width())) {
      return context.convert(target.signed(), value);
    }
    return target.cut(value);
  }

  Sized.Truth truth(Sized sized) {
    if (sized instanceof Sized.Atom atom && atom.truth() != null) {
      return atom.truth();
    }
    return sized.isStatic()
        ? Sized.Truth.of(isSet(alone(sized)))
        : new Sized.Truth(terms.truth(true), terms.truth(true));
  }

  Term isSet(Term value) {
    if (value.op() == Term.Op.CHOICE
        && value.operand(1).isNumber(1)
        && value.operand(2).isNumber(0)) {
      return value.operand(0);
    }
    return value.equalTo(terms.number(0)).not();
  }

  Term bit(Term condition) {
    return condition.choose(terms.number(1), terms.number(0));
  }

  /** Of a real, the result only tells equal values apart from others. */
  Term of(Sized sized, Type context) {
    if (context.real() && !sized.type().real()) {
      return domain.opaque("real", List.of(alone(sized)));
    } else if (sized instanceof Sized.Atom atom && atom.value() != null) {
      return context.real() ? atom.value() : atom.type().readAs(context.signed(), atom.value());
    } else if (sized instanceof Sized.Fill fill && fill.isStatic()) {
      return context.wrap(terms.number('0' - fill.digit()));
    } else if (sized instanceof Sized.Choice choice && choice.isStatic()) {
      return choice
          .condition()
          .mayHold()
          .choose(of(choice.whenTrue(), context), of(choice.whenFalse(), context));
    } else if (context.real()) {
      return real(sized, context);
    }
    return sized.isStatic()
        ? context.wrap(unwrapped(sized, context))
        : domain.inexact("?", List.of());
  }

  private Term real(Sized sized, Type context) {
    if (sized instanceof Sized.Unary unary) {
      return domain.opaque(unary.operator(), List.of(of(unary.operand(), context)));
    }
    return sized instanceof Sized.Binary binary
        ? domain.opaque(
            List.of("real", binary.operator()),
            List.of(of(binary.left(), context), of(binary.right(), context)))
        : domain.inexact("?", List.of());
  }

  /** A number with the right low bits, which is all that a sum or a product needs of its parts. */
  private Term unwrapped(Sized sized, Type context) {
    if (sized instanceof Sized.Unary unary) {
      Term operand = unwrapped(unary.operand(), context);
      return switch (unary.operator()) {
        case NEGATE -> operand.negated();
        case INVERT -> operand.negated().plus(-1);
        default -> operand;
      };
    } else if (sized instanceof Sized.Binary binary) {
      return switch (binary.operator()) {
        case ADD -> unwrapped(binary.left(), context).plus(unwrapped(binary.right(), context));
        case SUBTRACT ->
            unwrapped(binary.left(), context).minus(unwrapped(binary.right(), context));
        case MULTIPLY ->
            unwrapped(binary.left(), context).times(unwrapped(binary.right(), context));
        case SHIFT_LEFT, ARITHMETIC_SHIFT_LEFT ->
            shifted(
                unwrapped(binary.left(), context), alone(binary.right()), binary.right().type());
        default -> binary(binary, context);
      };
    }
    boolean full = sized instanceof Sized.Atom && sized.type().width().equals(context.width());
    return full ? alone(sized) : of(sized, context);
  }

  private Term binary(Sized.Binary binary, Type context) {
    BinaryOperator operator = binary.operator();
    Term left = of(binary.left(), context);
    Type own = binary.right().type();
    Term right = of(binary.right(), operator.sizing() == Sizing.CONTEXT ? context : own);
    Term factor = own.readAs(false, right).exp2();
    return switch (operator) {
      case DIVIDE -> context.signed() ? left.quotient(right) : left.divide(right);
      case REMAINDER -> context.signed() ? left.remainder(right) : left.modulo(right);
      case POWER -> power(left, right, context);
      case SHIFT_RIGHT ->
          right.equalTo(terms.number(0)).choose(left, context.readAs(false, left).divide(factor));
      case ARITHMETIC_SHIFT_RIGHT -> left.divide(factor);
      default -> bitwise(operator, left, right, context);
    };
  }

  /** A negative amount is a huge one, which leaves no bits. */
  private Term shifted(Term value, Term amount, Type type) {
    Term product = value.times(amount.exp2());
    return type.signed() ? amount.isNegative().choose(terms.number(0), product) : product;
  }

  private Term power(Term base, Term exponent, Type context) {
    if (base.isNumber()
        && base.value().bitCount() == 1
        && base.value().compareTo(BigInteger.ONE) > 0) {
      return exponent
          .isNegative()
          .choose(terms.number(0), exponent.times(base.value().bitLength() - 1L).exp2());
    }
    Term product = terms.number(1);
    for (int i = 0; i <= (base.isNumber() ? Long.SIZE : LARGEST_EXPANDED_POWER); i++) {
      if (exponent.isNumber(i)) {
        return product;
      }
      product = product.times(base);
    }
    return context.wrap(domain.opaque(List.of("**", context), List.of(base, exponent)));
  }

  private Term bitwise(BinaryOperator operator, Term left, Term right, Type context) {
    if (operator == BinaryOperator.BIT_XNOR) {
      return context.wrap(bitwise(BinaryOperator.BIT_XOR, left, right, context).negated().plus(-1));
    }
    // The other two follow from the bits that the operands share.
    Term shared = shared(left, right, context);
    return switch (operator) {
      case BIT_OR -> left.plus(right).minus(shared);
      case BIT_XOR -> left.plus(right).minus(shared.times(2));
      default -> shared;
    };
  }

  private Term shared(Term left, Term right, Type context) {
    if (left.isNumber() && right.isNumber()) {
      return terms.number(left.value().and(right.value()));
    } else if (left.isNumber()) {
      return shared(right, left, context);
    } else if (right.isNumber()
        && right.value().signum() >= 0
        && right.value().bitCount() == right.value().bitLength()) {
      return left.modulo(right.plus(1));
    }
    Term zero = terms.number(0);
    Term one = terms.number(1);
    Term some = domain.opaque(List.of("&", context), List.of(left, right));
    Term natural = left.min(right).atLeast(0);
    Term general = natural.choose(some.abs().min(left.min(right)), context.wrap(some));
    if (left.minus(right).isNumber(1)) {
      // The usual test for a power of two.
      return natural.choose(
          left.log2().exp2().equalTo(left).choose(zero, general.max(one)), general);
    }
    return right
        .equalTo(one)
        .choose(
            left.modulo(terms.number(2)),
            left.equalTo(one).choose(right.modulo(terms.number(2)), general));
  }

  Term compare(BinaryOperator operator, Sized first, Sized second, Type context) {
    Term left = of(first, context);
    Term right = of(second, context);
    if (context.real()) {
      return isSet(domain.opaque(List.of("real", operator), List.of(left, right)));
    }
    return switch (operator) {
      case LESS -> left.lessThan(right);
      case LESS_OR_EQUAL -> left.atMost(right);
      case GREATER -> right.lessThan(left);
      case GREATER_OR_EQUAL -> right.atMost(left);
      case EQUAL, IDENTICAL, MATCHES -> left.equalTo(right);
      default -> left.equalTo(right).not();
    };
  }

  /** Whether assignment to this many bits cuts nothing, by the rules of {@code NeededWidth}. */
  Term fits(Sized sized, Type context, Term width) {
    Term narrow = sized.type().width().atMost(width);
    if (narrow.isTrue() || context.real() || sized instanceof Sized.Fill) {
      return terms.truth(true);
    } else if (countsByValue(sized)) {
      Term value = of(sized, context);
      Term half = width.plus(-1).exp2();
      Term small = value.lessThan(width.exp2()).and(value.atLeast(half.negated()));
      Term negative =
          context.signed() ? terms.truth(false) : value.atLeast(context.width().exp2().minus(half));
      return terms.any(List.of(context.width().atMost(width), small, negative));
    } else if (sized instanceof Sized.Choice choice) {
      return choice
          .condition()
          .mayHold()
          .implies(fits(choice.whenTrue(), context, width))
          .and(choice.condition().mayFail().implies(fits(choice.whenFalse(), context, width)));
    } else if (sized instanceof Sized.Unary unary) {
      return fits(unary.operand(), context, width);
    } else if (sized instanceof Sized.Binary binary) {
      Term left = fits(binary.left(), context, width);
      return binary.operator().sizing() == Sizing.CONTEXT
          ? left.and(fits(binary.right(), context, width))
          : left;
    }
    return narrow;
  }

  static boolean countsByValue(Sized sized) {
    return sized.isStatic() && !(sized instanceof Sized.Atom atom && atom.sizeWritten());
  }
}
