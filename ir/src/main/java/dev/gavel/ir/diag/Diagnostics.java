package dev.gavel.ir.diag;

import dev.gavel.ir.source.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Collects what a stage reports, in order and without repeats. A stage that has reported an error
 * may return a partial result or throw {@link CompileError}; its caller goes no further.
 */
public final class Diagnostics {
  private final Set<Diagnostic> reported = new LinkedHashSet<>();
  private final Consumer<Diagnostic> listener;
  private final UnaryOperator<Diagnostic> grading;
  private int errorCount;

  public Diagnostics() {
    this(diagnostic -> {});
  }

  /** Also hands each diagnostic to {@code listener} as it arrives. */
  public Diagnostics(Consumer<Diagnostic> listener) {
    this(UnaryOperator.identity(), listener);
  }

  /** {@code grading} may turn a warning into an error, or an error into a warning. */
  public Diagnostics(UnaryOperator<Diagnostic> grading, Consumer<Diagnostic> listener) {
    this.grading = grading;
    this.listener = listener;
  }

  public void report(Diagnostic found) {
    Diagnostic diagnostic = grading.apply(found);
    // A design may print the same message twice on purpose.
    if (reported.add(diagnostic) || diagnostic.severity() == Severity.MESSAGE) {
      listener.accept(diagnostic);
    }
    if (diagnostic.severity() == Severity.ERROR) {
      errorCount++;
    }
  }

  public void error(DiagnosticKind kind, Span span, Object... arguments) {
    report(kind.at(Severity.ERROR, span, arguments));
  }

  public void warning(DiagnosticKind kind, Span span, Object... arguments) {
    report(kind.at(Severity.WARNING, span, arguments));
  }

  /** Runs a step that later ones can do without, reporting its error. Returns whether it ended. */
  public boolean attempt(Runnable step) {
    try {
      step.run();
      return true;
    } catch (CompileError error) {
      report(error.diagnostic());
      return false;
    }
  }

  /** Throws the first error that has been reported, if there is one. */
  public void stopIfFailed() {
    for (Diagnostic diagnostic : reported) {
      if (diagnostic.severity() == Severity.ERROR) {
        throw new CompileError(diagnostic);
      }
    }
  }

  public boolean hasErrors() {
    return errorCount > 0;
  }

  /** Counts repeats too, so that a caller can tell whether a step failed. */
  public int errorCount() {
    return errorCount;
  }

  public List<Diagnostic> all() {
    return List.copyOf(reported);
  }
}
