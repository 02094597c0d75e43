package dev.gavel.frontend.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Prelude's classes that state arithmetic facts. The Prelude declares them with no methods and
 * no instances; the solver decides them, and they pass no dictionary.
 */
public enum NumericClass {
  ADD("Add"),
  MUL("Mul"),
  DIV("Div"),
  LOG("Log"),
  MAX("Max"),
  MIN("Min"),
  /** Also stands for an equation that unification put off, between types of any kind. */
  EQUAL("NumEq");

  private final String simpleName;

  NumericClass(String simpleName) {
    this.simpleName = simpleName;
  }

  public Predicate of(Type... arguments) {
    return new Predicate(QualifiedName.prelude(simpleName), List.of(arguments));
  }

  /** The function that gives the last argument from the others; null for {@link #EQUAL}. */
  public @Nullable TypeFunction function() {
    return switch (this) {
      case ADD -> TypeFunction.ADD;
      case MUL -> TypeFunction.MUL;
      case DIV -> TypeFunction.DIV;
      case LOG -> TypeFunction.LOG;
      case MAX -> TypeFunction.MAX;
      case MIN -> TypeFunction.MIN;
      case EQUAL -> null;
    };
  }

  public static @Nullable NumericClass named(QualifiedName name) {
    NumericClass found =
        switch (name.name()) {
          case "Add" -> ADD;
          case "Mul" -> MUL;
          case "Div" -> DIV;
          case "Log" -> LOG;
          case "Max" -> MAX;
          case "Min" -> MIN;
          case "NumEq" -> EQUAL;
          default -> null;
        };
    return found != null && name.isInPrelude() ? found : null;
  }
}
