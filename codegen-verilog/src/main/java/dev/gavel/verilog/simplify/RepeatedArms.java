package dev.gavel.verilog.simplify;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;

/** Makes one multiplexer of two that share an arm: {@code c ? x : d ? x : y} needs only one. */
final class RepeatedArms {
  private RepeatedArms() {}

  /** Simplifies one node, whose operands have been simplified. */
  static Expr join(Exprs exprs, Expr expr) {
    if (expr.op() != Op.MUX) {
      return expr;
    }
    Expr condition = expr.operand(0);
    Expr ifTrue = expr.operand(1);
    Expr ifFalse = expr.operand(2);
    if (ifFalse.op() == Op.MUX && ifFalse.operand(1).equals(ifTrue)) {
      return exprs.mux(exprs.or(condition, ifFalse.operand(0)), ifTrue, ifFalse.operand(2));
    }
    if (ifTrue.op() == Op.MUX && ifTrue.operand(2).equals(ifFalse)) {
      return exprs.mux(exprs.and(condition, ifTrue.operand(0)), ifTrue.operand(1), ifFalse);
    }
    return expr;
  }
}
