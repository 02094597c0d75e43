package dev.gavel.frontend.eval;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.source.Span;

/**
 * What a variable holds before it is assigned. It stands for each of its own fields, elements and
 * bits as well, so they can be assigned one by one; any other use is an error.
 */
public final class Uninitialized extends Value {
  private final String name;
  private final Span declaration;

  public Uninitialized(String name, Span declaration) {
    this.name = name;
    this.declaration = declaration;
  }

  CompileError error(Span use) {
    return EvaluationFault.UNINITIALIZED
        .error(declaration, name)
        .withNote(use, "a path that leaves it unassigned goes through here")
        .withNote("assign it on every path, or declare it with a value; `?` will do");
  }
}
