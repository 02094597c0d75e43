package dev.gavel.frontend.syntax;

import java.util.List;
import java.util.Objects;

/**
 * The fully typed header of a method, sub-interface, class member or imported function. Every
 * parameter has a type; a value or sub-interface has no parameters.
 */
public record Prototype(
    Identifier name,
    List<Parameter> parameters,
    TypeExpr result,
    List<Proviso> provisos,
    List<Attribute> attributes) {
  /** The curried type from the parameters to the result. */
  public TypeExpr type() {
    return Objects.requireNonNull(Binding.curried(parameters, result));
  }
}
