package dev.gavel.verify.generators.check;

import dev.gavel.ir.diag.CheckFault;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.generators.symbolic.Requirement;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one obligation of a definition, or a warning about it.
 *
 * @param requirement null for a dead branch
 * @param span the place in the definition
 * @param site the place in the code that it calls, or else {@code span}
 * @param values of the sizes, arguments and loop counters at which it fails
 * @param remedy a proviso or guard that would exclude every failure, or nothing
 */
public record Finding(
    String definition,
    @Nullable Requirement requirement,
    Verdict verdict,
    Span span,
    Span site,
    String claim,
    Map<String, String> values,
    List<Diagnostic.Note> notes,
    String remedy) {
  /** Returns null for what needs no attention. An unknown is an error if {@code isStrict}. */
  public @Nullable Diagnostic toDiagnostic(boolean isStrict) {
    CheckFault kind =
        switch (verdict) {
          case PROVED, PRECONDITION -> null;
          case UNKNOWN -> CheckFault.UNKNOWN;
          case DEAD -> CheckFault.DEAD_BRANCH;
          case PADDED -> CheckFault.NARROW_RANGE;
          case REFUTED ->
              requirement == Requirement.STATIC
                  ? CheckFault.NOT_STATIC
                  : requirement == Requirement.TERMINATION
                      ? CheckFault.ENDLESS
                      : CheckFault.REFUTED;
        };
    if (kind == null) {
      return null;
    }
    boolean isError = verdict == Verdict.REFUTED || (isStrict && verdict == Verdict.UNKNOWN);
    Diagnostic diagnostic = kind.at(isError ? Severity.ERROR : Severity.WARNING, span, claim);
    if (!values.isEmpty()) {
      diagnostic = diagnostic.withNote("in `" + definition + "`, with " + show(values));
    }
    if (!site.equals(span)) {
      diagnostic = diagnostic.withNote(site, "the call leads here");
    }
    for (Diagnostic.Note note : notes) {
      diagnostic = diagnostic.withNote(note.span(), note.message());
    }
    return remedy.isEmpty()
        ? diagnostic
        : diagnostic.withNote("`" + remedy + "` would exclude this");
  }

  static String show(Map<String, String> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + entry.getValue())
        .collect(Collectors.joining(", "));
  }
}
