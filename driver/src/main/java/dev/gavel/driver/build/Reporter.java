package dev.gavel.driver.build;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.source.Span;
import java.util.function.Function;

/** Runs stages, passing on what they report, and stops at the first that fails. */
final class Reporter {
  /** Unwinds a build whose errors have been shown. */
  static final class Failed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failed() {
      super(null, null, false, false);
    }
  }

  private final WarningPolicy warnings;
  private final BuildListener listener;
  private int errorCount;

  Reporter(WarningPolicy warnings, BuildListener listener) {
    this.warnings = warnings;
    this.listener = listener;
  }

  /**
   * Returns the stage's result.
   *
   * @param subject what the stage works on, named if it exhausts the stack or the heap
   * @throws Failed if it reported an error
   */
  <T> T stage(String subject, Span span, Function<Diagnostics, T> stage) {
    int errorsBefore = errorCount;
    Diagnostics diagnostics = new Diagnostics(this::report);
    try {
      T result = stage.apply(diagnostics);
      if (errorCount == errorsBefore) {
        return result;
      }
    } catch (CompileError e) {
      diagnostics.report(e.diagnostic());
    } catch (StackOverflowError e) {
      diagnostics.error(DriverFault.OUT_OF_STACK, span, subject);
    } catch (OutOfMemoryError e) {
      diagnostics.error(DriverFault.OUT_OF_MEMORY, span, subject);
    }
    throw new Failed();
  }

  void report(Diagnostic diagnostic) {
    Diagnostic shown = warnings.apply(diagnostic);
    if (shown != null) {
      errorCount += shown.severity() == Severity.ERROR ? 1 : 0;
      listener.diagnostic(shown);
    }
  }
}
