package dev.gavel.ir.diag;

import dev.gavel.ir.source.Span;
import java.util.Collection;
import java.util.List;

/** A fault in the design that stops the stage which found it. The catcher reports it. */
public final class CompileError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  public CompileError(Diagnostic diagnostic) {
    super(diagnostic.code() + ": " + diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }

  public CompileError withNote(Span place, String text) {
    return new CompileError(diagnostic.withNote(place, text));
  }

  public CompileError withNote(String text) {
    return withNote(Span.NONE, text);
  }

  /** Adds a note that offers those of the {@code known} names that are near {@code written}. */
  public CompileError suggesting(String written, Collection<String> known) {
    List<String> near = Suggestions.near(written, known);
    return near.isEmpty() ? this : withNote(Suggestions.insteadOf(written, near));
  }
}
