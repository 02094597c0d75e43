package dev.gavel.frontend.eval;

import dev.gavel.ir.expr.Expr;

/** A {@code Bit}, {@code UInt} or {@code Int}. Read one with {@link Evaluator#bits}. */
public final class BitsValue extends Value {
  private final Expr expr;
  private final int seam;

  public BitsValue(Expr expr) {
    this(expr, 0);
  }

  BitsValue(Expr expr, int seam) {
    this.expr = expr;
    this.seam = seam;
  }

  public Expr expr() {
    return expr;
  }

  /** Of a concatenation, the number of bits below its first part; otherwise 0. */
  int seam() {
    return seam;
  }
}
