package dev.gavel.frontend.symbols;

import dev.gavel.ir.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An attribute of a declaration, kept for elaboration.
 *
 * @param values none for a bare name, and several for a list; names and numbers are kept as text
 */
public record Pragma(String name, List<String> values, Span span) {
  /** Returns the first value, or null if the attribute has none. */
  public @Nullable String value() {
    return values.isEmpty() ? null : values.get(0);
  }

  /** Returns the first pragma called {@code name}, if any. */
  public static @Nullable Pragma find(List<Pragma> pragmas, String name) {
    for (Pragma pragma : pragmas) {
      if (pragma.name.equals(name)) {
        return pragma;
      }
    }
    return null;
  }
}
