package dev.gavel.frontend.eval;

import dev.gavel.ir.expr.Expr;

/** A {@code Bit}, {@code UInt} or {@code Int}. Read one with {@link Evaluator#bits}. */
public final class BitsValue extends Value {
  private final Expr expr;

  public BitsValue(Expr expr) {
    this.expr = expr;
  }

  public Expr expr() {
    return expr;
  }
}
