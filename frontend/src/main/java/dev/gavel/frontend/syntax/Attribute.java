package dev.gavel.frontend.syntax;

import dev.gavel.ir.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One {@code (* name = value *)}, already checked to suit its place and to have a value of the
 * right form. A flag has no values ({@code flag = 0} is dropped), a string is one value and {@code
 * {"a", "b"}} is several. Lists inside a string, such as rule names, are left as written.
 */
public record Attribute(String name, List<String> values, Span span) {
  /** The only value, or the empty string for a flag. */
  public String value() {
    return values.isEmpty() ? "" : values.get(0);
  }

  /** The first attribute called {@code name}, if there is one. */
  public static @Nullable Attribute find(List<Attribute> attributes, String name) {
    for (Attribute attribute : attributes) {
      if (attribute.name.equals(name)) {
        return attribute;
      }
    }
    return null;
  }
}
