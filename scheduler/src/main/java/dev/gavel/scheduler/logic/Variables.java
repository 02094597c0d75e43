package dev.gavel.scheduler.logic;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.expr.Sort;

/** Says which expressions the prover cannot see into. */
final class Variables {
  private Variables() {}

  static boolean isFree(Expr expr) {
    return expr.operands().isEmpty()
        ? !expr.isConstant()
        : expr.op() == Op.CALL || expr.op() == Op.FOREIGN || expr.operand(0).sort() != Sort.BITS;
  }
}
