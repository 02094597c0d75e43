package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.BracesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.DimensionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ElementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ExpressionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.InitializerContext;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first values of declared variables, which may be arrays of any number of dimensions. */
final class ArrayValues {
  private ArrayValues() {}

  /** The value of {@code T name dimensions = initializer}, or of the bare declaration. */
  static Expr initial(
      Identifier name,
      List<DimensionContext> dimensions,
      @Nullable InitializerContext initializer,
      Scope scope) {
    List<Expr> sizes = sizes(dimensions, scope);
    return initializer == null
        ? uninitialized(name, sizes)
        : value(name, sizes, initializer.expression(), scope);
  }

  /** The sizes that are given, up to the first {@code []}. */
  static List<Expr> sizes(List<DimensionContext> dimensions, Scope scope) {
    List<Expr> sizes = new ArrayList<>();
    for (DimensionContext dimension : dimensions) {
      if (dimension.expression() == null) {
        break;
      }
      sizes.add(Expressions.lower(dimension.expression(), scope));
    }
    return sizes;
  }

  static Expr checked(Expr size, Expr array) {
    Span span = array.span();
    return Trees.call(Library.ARRAY_CHECK, span, new Expr.Position(span), size, array);
  }

  static Expr uninitialized(Identifier name, List<Expr> sizes) {
    Span span = name.span();
    Expr value =
        Trees.call(
            Library.UNINITIALIZED,
            span,
            new Expr.Position(span),
            new Expr.StringLiteral(name.text(), span));
    for (int i = sizes.size() - 1; i >= 0; i--) {
      value = Trees.call(Library.ARRAY_NEW, span, sizes.get(i), value);
    }
    return value;
  }

  private static Expr value(
      Identifier name, List<Expr> sizes, ExpressionContext value, Scope scope) {
    if (sizes.isEmpty()) {
      return Expressions.lower(value, scope);
    }
    if (!(Expressions.lonePrimary(value) instanceof BracesContext braces)) {
      return checked(sizes.get(0), Expressions.lower(value, scope));
    }
    List<Expr> elements = new ArrayList<>();
    for (ElementContext element : braces.concatenation().element()) {
      elements.add(
          value(name, sizes.subList(1, sizes.size()), Expressions.element(element), scope));
    }
    Span span = Nodes.span(braces);
    return checked(sizes.get(0), Trees.call(Library.LIST_TO_ARRAY, span, list(elements, span)));
  }

  /** A Prelude List of the elements. */
  static Expr list(List<Expr> elements, Span span) {
    Expr list = Trees.call(Library.NIL, span);
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = Trees.call(Library.CONS, span, elements.get(i), list);
    }
    return list;
  }
}
