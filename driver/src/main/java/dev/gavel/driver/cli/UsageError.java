package dev.gavel.driver.cli;

import dev.gavel.ir.diag.Suggestions;
import java.util.Collection;
import java.util.List;

/** The command line makes no sense, whatever the design says. */
final class UsageError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageError(String message) {
    super(message, null, false, false);
  }

  /** What to add to a message if {@code written} looks like a slip for one of {@code known}. */
  static String hint(String written, Collection<String> known) {
    List<String> near = Suggestions.near(written, known);
    return near.isEmpty() ? "" : "; did you mean `" + String.join("` or `", near) + "`?";
  }
}
