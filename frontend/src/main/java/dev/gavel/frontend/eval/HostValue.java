package dev.gavel.frontend.eval;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.source.Span;

/** A value that only primitives look into: a module, a set of rules, a clock, a reset, a file. */
public abstract class HostValue extends Value {
  protected HostValue() {}

  /**
   * Returns the fault of choosing at run time between this value and one that is not equal to it.
   * The evaluator raises it when the result of such a choice is needed.
   */
  public abstract CompileError cannotChoose(Span site);
}
