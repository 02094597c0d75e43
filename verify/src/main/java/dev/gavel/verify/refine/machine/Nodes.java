package dev.gavel.verify.refine.machine;

import dev.gavel.ir.expr.Expr;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;

/** Lists the nodes of an expression graph. */
public final class Nodes {
  private Nodes() {}

  /** The roots and all below them, each once, in the order in which they are first met. */
  public static Set<Expr> under(Collection<Expr> roots) {
    Set<Expr> seen = new LinkedHashSet<>();
    roots.forEach(root -> visit(root, seen));
    return seen;
  }

  private static void visit(Expr expr, Set<Expr> seen) {
    if (seen.add(expr)) {
      expr.operands().forEach(operand -> visit(operand, seen));
    }
  }
}
