package dev.gavel.frontend.syntax;

import dev.gavel.ir.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The definition of a value, function or module: {@code name = \parameters -> body}.
 *
 * <p>Any of the types may be missing, as in {@code let x = e} or {@code function f(Bool b) = e}.
 * {@code module mk#(A a)(Ifc)} has the result {@code _m__#(Ifc)} and the proviso {@code
 * IsModule#(_m__, _c__)}; a module nested in another shares those variables by ordinary scoping.
 * {@code module [M]} has the result {@code M#(Ifc)}. The body of either is an {@link Expr.Do}.
 *
 * @param result the type of the body, if written
 */
public record Binding(
    Identifier name,
    List<Parameter> parameters,
    @Nullable TypeExpr result,
    List<Proviso> provisos,
    Expr body,
    List<Attribute> attributes) {
  /** A binding with no parameters, provisos or attributes. */
  public static Binding value(Identifier name, @Nullable TypeExpr type, Expr body) {
    return new Binding(name, List.of(), type, List.of(), body, List.of());
  }

  /** Where the name is defined. */
  public Span span() {
    return name.span();
  }

  /** The whole curried type, or null if any part of it is left out. */
  public @Nullable TypeExpr signature() {
    return curried(parameters, result);
  }

  static @Nullable TypeExpr curried(List<Parameter> parameters, @Nullable TypeExpr result) {
    if (result == null) {
      return null;
    }
    TypeExpr type = result;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      TypeExpr parameter = parameters.get(i).type();
      if (parameter == null) {
        return null;
      }
      type = new TypeExpr.Function(parameter, type, parameter.span());
    }
    return type;
  }
}
