package dev.gavel.frontend.syntax;

import dev.gavel.ir.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A reference to a value, constructor, type or class.
 *
 * @param qualifier the package in {@code Package::name}, if any
 * @param library whether the compiler wrote this reference. It then means the top-level definition
 *     in package {@code qualifier}, whatever is exported or shadowed.
 */
public record Name(@Nullable String qualifier, String text, boolean library, Span span) {
  /** A reference without a package. */
  public static Name unqualified(String text, Span span) {
    return new Name(null, text, false, span);
  }

  /** The name as a user would write it. */
  public String display() {
    return qualifier == null || library ? text : qualifier + "::" + text;
  }
}
