package dev.gavel.verilog.simplify;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import java.math.BigInteger;

/** Rewrites signed operators as unsigned ones, which are all that Verilog-1995 has. */
final class SignedOperators {
  private SignedOperators() {}

  static Expr expand(Exprs exprs, Expr expr) {
    if (expr.op() != Op.LESS_SIGNED && expr.op() != Op.SHIFT_RIGHT_SIGNED) {
      return expr;
    }
    Expr left = expr.operand(0);
    int top = left.width() - 1;
    if (expr.op() == Op.LESS_SIGNED) {
      Expr sign = exprs.constant(left.width(), BigInteger.ONE.shiftLeft(top));
      return exprs.binary(
          Op.LESS, exprs.binary(Op.XOR, left, sign), exprs.binary(Op.XOR, expr.operand(1), sign));
    }
    // Inverting a negative value before and after the shift makes it fill with ones.
    Expr signs = exprs.signExtend(exprs.extract(left, top, top), left.width());
    Expr shifted = exprs.binary(Op.SHIFT_RIGHT, exprs.binary(Op.XOR, left, signs), expr.operand(1));
    return exprs.binary(Op.XOR, shifted, signs);
  }
}
