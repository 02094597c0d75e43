package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What an expression comes to, at every size at once. Terms describe what is known during
 * elaboration; of a circuit nothing is kept but where it comes from.
 */
sealed interface Value
    permits Value.Int,
        Value.Bits,
        Value.Truth,
        Value.Text,
        Value.TypeArgument,
        Value.Struct,
        Value.Union,
        Value.Computation,
        Value.Partial,
        Value.Undefined,
        Callable,
        Opaque,
        Sequence {
  Value UNIT = new Struct(List.of());

  /**
   * An {@code Integer} or a {@code Char}.
   *
   * @param value mentions a flag for each run-time choice that it depends on
   * @param varies when it is such a choice
   * @param isOpen whether it may have options that those flags do not list
   */
  record Int(Term value, Term varies, boolean isOpen, @Nullable Origin origin) implements Value {
    static Int of(Term value) {
      return new Int(value, value.terms().truth(false), false, null);
    }

    /** Returns the result of an operation on this and {@code other}. */
    Int with(Int other, Term result) {
      return new Int(
          result, varies.or(other.varies), isOpen || other.isOpen, Origin.of(origin, other.origin));
    }
  }

  /**
   * A {@code Bit}, {@code UInt} or {@code Int}.
   *
   * @param known when it is a constant
   * @param value that constant, give or take a multiple of two to the width
   */
  record Bits(Term known, Term value, @Nullable Term width, @Nullable Origin origin)
      implements Value {}

  /** A {@code Bool}. One that is decided at run time can both hold and fail. */
  record Truth(Term canHold, Term canFail, @Nullable Origin origin) implements Value {
    static Truth of(Term condition) {
      return new Truth(condition, condition.not(), null);
    }

    /** Returns a condition that is decided at run time unless {@code known}. */
    static Truth of(Term known, Term condition, @Nullable Origin origin) {
      return known.isTrue()
          ? of(condition)
          : new Truth(known.implies(condition), known.implies(condition.not()), origin);
    }

    boolean isStatic() {
      return canFail.equals(canHold.not()) || canHold.equals(canFail.not());
    }

    /** When it is decided at run time. */
    Term varies() {
      return isStatic() ? canHold.terms().truth(false) : canHold.and(canFail);
    }

    Truth not() {
      return new Truth(/* canHold= */ canFail, /* canFail= */ canHold, origin);
    }

    Truth and(Truth other) {
      Term both = canHold.and(other.canHold);
      return both.isFalse() || (isStatic() && other.isStatic())
          ? of(both)
          : new Truth(both, canFail.or(other.canFail), Origin.of(origin, other.origin));
    }

    Truth or(Truth other) {
      return not().and(other.not()).not();
    }
  }

  /** A constant string, or a position. */
  record Text(String text, Span span) implements Value {}

  /** A type whose only variables are those that {@link Sizes} knows. */
  record TypeArgument(Type type) implements Value {}

  /** A struct, tuple, interface or dictionary. */
  record Struct(List<Thunk> fields) implements Value {}

  /** Any union but {@code Bool}, with the constructors that it can have, by index. */
  record Union(TypeDecl.Union declaration, SortedMap<Integer, Alternative> alternatives)
      implements Value {}

  /** When a union has one of its constructors, and the payload then. */
  record Alternative(Truth isChosen, Thunk payload) {}

  /** What running a {@link Computation} makes. */
  enum Product {
    ACTION,
    RULES,
    MODULE
  }

  /** Something that is run, anew each time, for its effects and its result. */
  record Computation(Product product, Supplier<Thunk> body) implements Value {}

  /**
   * A variable that may not have been assigned.
   *
   * @param unsetAt says when a bit is unassigned; for other types it ignores its argument
   * @param value what it holds where it is assigned; never itself partial
   * @param declaration the variable's name and place
   */
  record Partial(UnaryOperator<Term> unsetAt, Value value, Text declaration) implements Value {
    /** Returns a field or element of this variable. */
    Value part(Value inner) {
      if (inner instanceof Partial partial) {
        UnaryOperator<Term> either = bit -> unsetAt.apply(bit).or(partial.unsetAt.apply(bit));
        return new Partial(either, partial.value, declaration);
      }
      return new Partial(unsetAt, inner, declaration);
    }
  }

  /** No value in particular. */
  enum Undefined implements Value {
    /** {@code ?}. */
    VALUE,
    /** The result of what stops the real elaborator. */
    FAILED
  }
}
