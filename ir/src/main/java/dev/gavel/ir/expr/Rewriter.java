package dev.gavel.ir.expr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Rebuilds expressions from the leaves up, visiting each shared node once and keeping its name. */
public final class Rewriter {
  private final Exprs exprs;
  private final UnaryOperator<Expr> step;
  private final Map<Expr, Expr> rewritten = new HashMap<>();

  /** {@code step} replaces one node whose operands are already rewritten, or returns it as is. */
  public Rewriter(Exprs exprs, UnaryOperator<Expr> step) {
    this.exprs = exprs;
    this.step = step;
  }

  public Expr rewrite(Expr expr) {
    Expr result = rewritten.get(expr);
    if (result == null) {
      Expr rebuilt = exprs.withOperands(expr, rewrite(expr.operands()));
      // Simplification may have left only an operand, which has had its step.
      boolean isOperand = !rebuilt.equals(expr) && rebuilt.op() != expr.op();
      result = isOperand ? rebuilt : step.apply(rebuilt);
      rewritten.put(expr, result);
      String hint = exprs.nameHint(expr);
      if (hint != null) {
        exprs.suggestName(result, hint);
      }
    }
    return result;
  }

  public List<Expr> rewrite(List<Expr> all) {
    List<Expr> results = new ArrayList<>(all.size());
    for (Expr expr : all) {
      results.add(rewrite(expr));
    }
    return results;
  }
}
