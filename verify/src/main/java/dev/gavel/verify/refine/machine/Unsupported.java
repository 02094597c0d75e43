package dev.gavel.verify.refine.machine;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.RefinementFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.source.Span;

/** A module has a part that means nothing when its rules are taken one at a time. */
public final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  public Unsupported(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  static Unsupported at(Span span, String what) {
    return new Unsupported(RefinementFault.NOT_ATOMIC.at(Severity.ERROR, span, what));
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
