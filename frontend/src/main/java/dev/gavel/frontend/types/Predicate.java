package dev.gavel.frontend.types;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class applied to types, as in a proviso. */
public record Predicate(QualifiedName className, List<Type> arguments) {
  public static final QualifiedName BITS = QualifiedName.prelude("Bits");

  public Predicate {
    arguments = List.copyOf(arguments);
  }

  public static Predicate of(QualifiedName className, Type... arguments) {
    return new Predicate(className, List.of(arguments));
  }

  /** Whether this is an arithmetic fact, which passes no dictionary. */
  public boolean isNumeric() {
    return NumericClass.named(className) != null;
  }

  public Predicate substitute(Map<Type.Var, ? extends Type> replacements) {
    return new Predicate(className, Types.substitute(arguments, replacements));
  }

  public Predicate zonk() {
    return new Predicate(className, Types.zonk(arguments));
  }

  /** Returns the unsolved inference variables, left to right. */
  public Set<Type.Meta> metas() {
    Set<Type.Meta> metas = new LinkedHashSet<>();
    for (Type argument : arguments) {
      Types.addMetas(argument, metas);
    }
    return metas;
  }

  /** Adds the quantified variables, left to right. */
  public void addVariables(Set<Type.Var> into) {
    for (Type argument : arguments) {
      Types.addVariables(argument, into);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Predicate that
        && className.equals(that.className)
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * className.hashCode() + arguments.hashCode();
  }

  @Override
  public String toString() {
    return TypePrinter.print(this);
  }
}
