package dev.gavel.frontend.types;

import org.jspecify.annotations.Nullable;

/** A top-level name together with the package that defines it. */
public record QualifiedName(String packageName, String name) {
  public static final String PRELUDE = "Prelude";

  public static QualifiedName prelude(String name) {
    return new QualifiedName(PRELUDE, name);
  }

  public boolean isInPrelude() {
    return packageName.equals(PRELUDE);
  }

  // Written out because the generated record methods are slow to link in a cold JVM.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QualifiedName that
        && name.equals(that.name)
        && packageName.equals(that.packageName);
  }

  @Override
  public int hashCode() {
    return 31 * packageName.hashCode() + name.hashCode();
  }

  @Override
  public String toString() {
    return packageName + "::" + name;
  }
}
