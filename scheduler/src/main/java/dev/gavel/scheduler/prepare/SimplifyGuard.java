package dev.gavel.scheduler.prepare;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Simplifies each term of a guard on the assumption that the others hold. A term that cannot matter
 * must go, or the wires it reads would still count as combinational paths to the guard.
 */
final class SimplifyGuard {
  private final Exprs exprs;
  private final Set<Expr> terms = new LinkedHashSet<>();
  private final Set<Expr> visited = new HashSet<>();
  private final Map<Expr, Boolean> assumed = new HashMap<>();
  private final Map<Expr, Expr> simplified = new HashMap<>();

  private final Map<Expr, Expr> knownValues = new HashMap<>();
  private final Expr guard;
  private final boolean isPossible;

  SimplifyGuard(Expr guard, Exprs exprs) {
    this.exprs = exprs;
    this.guard = guard;
    this.isPossible = assume(guard);
  }

  Expr guard() {
    if (!isPossible) {
      return exprs.bool(false);
    }
    List<Expr> simpler = new ArrayList<>();
    for (Expr term : terms) {
      boolean isNegated = term.op() == Op.NOT;
      Expr inside = simplifyOperands(isNegated ? term.operand(0) : term);
      simpler.add(isNegated ? exprs.not(inside) : inside);
    }
    return simpler.equals(List.copyOf(terms)) ? guard : exprs.allOf(simpler);
  }

  /** Returns false if {@code condition} contradicts what is already assumed. */
  private boolean assume(Expr condition) {
    if (!visited.add(condition)) {
      return true;
    }
    if (condition.op() == Op.LOGICAL_AND) {
      return assume(condition.operand(0)) && assume(condition.operand(1));
    }
    terms.add(condition);
    if (isValueTest(condition)
        && knownValues.put(condition.operand(0), condition.operand(1)) != null) {
      return false;
    }
    boolean holds = condition.op() != Op.NOT;
    return assumed.put(holds ? condition : condition.operand(0), holds) == null;
  }

  private static boolean isValueTest(Expr expr) {
    return expr.op() == Op.EQUAL && expr.operand(1).isConstant();
  }

  /** Simplifies a condition that matters only while the guard holds. */
  Expr simplify(Expr expr) {
    Expr value = isValueTest(expr) ? knownValues.get(expr.operand(0)) : null;
    if (value != null) {
      return exprs.bool(value.equals(expr.operand(1)));
    }
    Boolean known = assumed.get(expr);
    return known == null ? simplifyOperands(expr) : exprs.bool(known);
  }

  private Expr simplifyOperands(Expr expr) {
    Op op = expr.op();
    boolean isConnective =
        op == Op.NOT || op == Op.LOGICAL_AND || op == Op.LOGICAL_OR || op == Op.MUX;
    if (!isConnective || expr.width() != 1) {
      return expr;
    }
    Expr result = simplified.get(expr);
    if (result == null) {
      List<Expr> operands = new ArrayList<>();
      for (Expr operand : expr.operands()) {
        operands.add(simplify(operand));
      }
      result = exprs.withOperands(expr, operands);
      simplified.put(expr, result);
    }
    return result;
  }
}
