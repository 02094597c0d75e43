package dev.gavel.frontend.eval;

import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.source.Span;

/**
 * The value of a method without arguments. All its readers share it, so each notes its own place.
 */
public abstract class MethodRead extends Deferred {
  private final MethodRef method;

  protected MethodRead(MethodRef method) {
    this.method = method;
  }

  /** Returns {@code field}, noting that it is read at {@code site} if it is such a method. */
  public static Thunk noted(Thunk field, Span site, Evaluator evaluator) {
    if (field instanceof MethodRead read) {
      evaluator.exprs().callSites().note(read.method, site);
    }
    return field;
  }
}
