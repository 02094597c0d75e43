package dev.gavel.verify.generators.symbolic;

import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a value is known only at run time: the last link of a chain that starts at its source.
 *
 * @param argument the argument that the chain starts at, if a caller could make that a constant
 */
public record Origin(
    Span span, String text, @Nullable String argument, @Nullable Origin earlier, int length) {
  private static final int MAX_LENGTH = 8;

  static Origin source(Span span, String text, @Nullable String argument) {
    return new Origin(span, text, argument, null, 1);
  }

  /** Prefers an origin that no caller can remove. */
  static @Nullable Origin of(@Nullable Origin first, @Nullable Origin second) {
    boolean isSecondFirmer =
        first == null || (second != null && first.argument != null && second.argument == null);
    return isSecondFirmer ? second : first;
  }

  Origin through(Span place, String step) {
    return length >= MAX_LENGTH || step.equals(text)
        ? this
        : new Origin(place, step, argument, this, length + 1);
  }

  /** Returns the links from the source on. */
  public List<Origin> chain() {
    List<Origin> links = earlier == null ? new ArrayList<>() : earlier.chain();
    links.add(this);
    return links;
  }
}
