package dev.gavel.frontend.syntax;

import dev.gavel.ir.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A name where it is defined, or the name of a field.
 *
 * @param qualifier the package of a field that is written {@code Package.field} in Classic
 */
public record Identifier(String text, Span span, @Nullable String qualifier) {
  public Identifier(String text, Span span) {
    this(text, span, null);
  }
}
