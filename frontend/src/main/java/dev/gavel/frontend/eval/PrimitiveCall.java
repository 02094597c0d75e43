package dev.gavel.frontend.eval;

import dev.gavel.frontend.types.Type;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;

/**
 * One call of a primitive, with all its arguments. Types are numbered in the order in which the
 * declaration first mentions them; arguments are numbered apart from them, dictionaries first.
 */
public final class PrimitiveCall {
  /** Abandons a call so that it can be made again for each option of one of its arguments. */
  static final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int position;

    Undecided(int position) {
      super(null, null, false, false);
      this.position = position;
    }
  }

  private final Evaluator evaluator;
  private final String name;
  private final int typeCount;
  private final Thunk[] arguments;

  PrimitiveCall(Evaluator evaluator, String name, int typeCount, Thunk[] arguments) {
    this.evaluator = evaluator;
    this.name = name;
    this.typeCount = typeCount;
    this.arguments = arguments;
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  public Exprs exprs() {
    return evaluator.exprs();
  }

  public String name() {
    return name;
  }

  /** The innermost place in the user's source that is being evaluated. */
  public Span site() {
    return evaluator.site();
  }

  public Type type(int index) {
    return evaluator.type(arguments[index]);
  }

  /** Returns a numeric type argument that counts bits or elements. */
  public int size(int index) {
    return evaluator.size(type(index));
  }

  public Thunk argument(int index) {
    return arguments[typeCount + index];
  }

  public Value force(int index) {
    return evaluator.force(argument(index));
  }

  /** Returns an argument that is as wide as type argument number {@code widthIndex} says. */
  public Expr bits(int index, int widthIndex) {
    Value value = force(index);
    return value instanceof BitsValue bits ? bits.expr() : evaluator.bits(value, size(widthIndex));
  }

  /** Reads an argument as {@link #bits} does, as an index that is not yet required to be ready. */
  public Selector index(int index, int widthIndex) {
    Readiness outer = evaluator.openScope();
    Expr key = bits(index, widthIndex);
    return Selector.index(key, evaluator.closeScope(outer));
  }

  /**
   * Returns an argument that is neither a choice nor undefined. If it is a choice, this call is
   * abandoned and made again for each option; if it is undefined, so is the result of the call. So
   * use this before having any effect, and never from a deferred computation.
   */
  public Value decided(int index) {
    Value value = force(index);
    if (value instanceof ChoiceValue || value instanceof Undefined) {
      throw new Undecided(typeCount + index);
    }
    if (value instanceof Uninitialized uninitialized) {
      throw uninitialized.error(site());
    }
    return value;
  }

  /** Reads an {@code Integer} or a {@code Char} as {@link #decided} does. */
  public BigInteger integer(int index) {
    return evaluator.integer(decided(index));
  }

  /** Reads a {@code String} as {@link #decided} does. */
  public String string(int index) {
    return evaluator.string(decided(index));
  }

  /** Reads a {@code Real} as {@link #decided} does. */
  public double real(int index) {
    return evaluator.real(decided(index));
  }

  /** Reads a {@code Position__}; one that is not in the user's source gives way to the site. */
  public Span position(int index) {
    return force(index) instanceof Scalar.OfPosition position && position.get().isInUserSource()
        ? position.get()
        : site();
  }
}
