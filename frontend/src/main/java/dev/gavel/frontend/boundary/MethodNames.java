package dev.gavel.frontend.boundary;

import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Type;
import java.util.List;

/** Recognises the flattened method names of an interface that need not be synthesizable. */
public final class MethodNames {
  private MethodNames() {}

  /** Whether {@code name} is a method of {@code type}, or of the interface that it wraps. */
  public static boolean includes(Packages packages, Type type, String name) {
    if (packages.declarationOf(type) instanceof TypeDecl.Struct struct && struct.isInterface()) {
      for (FieldDecl field : struct.fields()) {
        if (name.equals(field.name())
            || (name.startsWith(field.name() + "_")
                && includes(
                    packages,
                    struct.schemeOf(field, type).type(),
                    name.substring(field.name().length() + 1)))) {
          return true;
        }
      }
      return false;
    }
    List<Type> arguments = type.arguments();
    boolean isVector = BoundaryNames.isVector(type);
    String rest = isVector ? name.substring(name.indexOf('_') + 1) : name;
    return !arguments.isEmpty() && includes(packages, arguments.get(arguments.size() - 1), rest);
  }
}
