package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.eval.HostValue;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.source.Span;

/** A value of type {@code Module}: a recipe that builds its hardware anew each time it is run. */
final class ModuleValue extends HostValue {
  private final Step step;

  ModuleValue(Step step) {
    this.step = step;
  }

  Step step() {
    return step;
  }

  @Override
  public CompileError cannotChoose(Span site) {
    return ElaborationFault.DYNAMIC_MODULE
        .error(site)
        .withNote(
            "hardware is built once: build it in every case, and test the condition in a rule");
  }
}
