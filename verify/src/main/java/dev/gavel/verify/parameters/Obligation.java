package dev.gavel.verify.parameters;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Something to prove.
 *
 * @param failure holds for the values that reach the place and break the claim
 * @param code of the finding that lint gives for those values, or {@link #ANY}
 * @param finding what to report if lint cannot see the fault itself
 */
record Obligation(
    Term failure, String code, Span span, String claim, @Nullable Diagnostic finding) {
  static final String ANY = "";

  /** The findings that say why a construct cannot be followed. */
  private static final Set<String> STOPPERS =
      Set.of("CONST", "ESC", "LIMIT", "NET", "PORT", "SYNTAX", "UNSUPPORTED");

  /** Whether one of lint's findings shows that the claim is false. */
  boolean isBrokenBy(Diagnostic found) {
    Span place = found.span();
    return place.file().equals(span.file())
        && place.line() == span.line()
        && (code.equals(ANY)
            ? STOPPERS.contains(found.code())
            : code.equals(found.code()) && place.column() == span.column());
  }
}
