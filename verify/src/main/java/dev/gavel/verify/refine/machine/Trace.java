package dev.gavel.verify.refine.machine;

import dev.gavel.ir.expr.Expr;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/**
 * A run of one machine from reset, with all that is needed to run it again. A cell or choice that
 * it leaves out makes no difference to its labels.
 */
public record Trace(Map<Cell, BigInteger> start, List<Firing> firings) {
  /** One step of a run. */
  public record Firing(Move move, Map<Expr, BigInteger> choices, Label label) {}

  public Firing last() {
    return firings.get(firings.size() - 1);
  }
}
