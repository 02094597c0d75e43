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

  private final MessagePolicy policy;
  private final BuildListener listener;

  Reporter(MessagePolicy policy, BuildListener listener) {
    this.policy = policy;
    this.listener = listener;
  }

  /**
   * Returns the stage's result.
   *
   * @param subject what the stage works on, named if it exhausts the stack or the heap
   * @throws Failed if it reported an error
   */
  <T> T stage(String subject, Span span, Function<Diagnostics, T> stage) {
    Diagnostics diagnostics = new Diagnostics(policy::graded, this::show);
    try {
      T result = stage.apply(diagnostics);
      if (!diagnostics.hasErrors()) {
        return result;
      }
    } catch (CompileError e) {
      if (!diagnostics.all().contains(e.diagnostic())) {
        show(e.diagnostic());
      }
    } catch (StackOverflowError e) {
      show(DriverFault.OUT_OF_STACK.at(Severity.ERROR, span, subject));
    } catch (OutOfMemoryError e) {
      show(
          DriverFault.OUT_OF_MEMORY
              .at(Severity.ERROR, span, subject)
              .withNote("give it more with GAVEL_JAVA_OPTIONS=-Xmx8g"));
    }
    throw new Failed();
  }

  void show(Diagnostic diagnostic) {
    if (!policy.hides(diagnostic)) {
      listener.diagnostic(diagnostic);
    }
  }
}
