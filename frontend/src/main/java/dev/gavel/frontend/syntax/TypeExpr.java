package dev.gavel.frontend.syntax;

import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.List;

/**
 * A type as written. {@code int}, {@code bit}, {@code bit[7:0]}, {@code real} and {@code void}
 * arrive as library names, and {@code T x[n]} as {@code Array#(T)}.
 */
public sealed interface TypeExpr {
  /** Where the type is written. */
  Span span();

  /** A named type: {@code Bool}, {@code FIFO::FIFO}, {@code TAdd}. */
  record Constructor(Name name) implements TypeExpr {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** A type variable. One not yet in scope is quantified by the enclosing signature. */
  record Variable(String name, Span span) implements TypeExpr {}

  /** A numeric type. */
  record Numeral(BigInteger value, Span span) implements TypeExpr {}

  /** A string type. */
  record Text(String value, Span span) implements TypeExpr {}

  /** {@code head#(arguments)}: the head is a constructor or variable; arguments are not empty. */
  record Apply(TypeExpr head, List<TypeExpr> arguments, Span span) implements TypeExpr {}

  /** A curried function type: {@code function r f(a x, b y)} is {@code a -> (b -> r)}. */
  record Function(TypeExpr parameter, TypeExpr result, Span span) implements TypeExpr {}
}
