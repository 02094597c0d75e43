package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.types.Type;
import java.util.Map;

/** Finds the types that turn a pattern into a given type. */
public final class TypeMatcher {
  private TypeMatcher() {}

  /** Adds to {@code bindings}, which are of no use if the result is false. */
  public static boolean match(Type pattern, Type type, Map<Type.Var, Type> bindings) {
    Type wanted = pattern.resolve();
    Type given = type.resolve();
    if (wanted instanceof Type.Var variable) {
      return bindings.computeIfAbsent(variable, unused -> given).equals(given);
    }
    if (wanted instanceof Type.App outer && given instanceof Type.App inner) {
      return match(outer.function(), inner.function(), bindings)
          && match(outer.argument(), inner.argument(), bindings);
    }
    return wanted.equals(given);
  }
}
