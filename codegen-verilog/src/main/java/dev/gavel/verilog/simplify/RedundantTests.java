package dev.gavel.verilog.simplify;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Removes the tests that a neighbouring condition already decides. Implicit conditions and the arms
 * of a case are full of them: {@code s != 0 && s != 1 && s == 2} is just {@code s == 2}.
 */
final class RedundantTests {
  /** The most nodes that one step looks at, which keeps the whole pass linear. */
  private static final int MOST_VISITS = 96;

  /**
   * A term may be shared, so a copy with more new nodes than this could cost more than it saves.
   */
  private static final int MOST_COPIES = 12;

  private final Exprs exprs;
  private final Map<Expr, Expr> known = new HashMap<>();
  private int visits;
  private int copies;

  private RedundantTests(Exprs exprs) {
    this.exprs = exprs;
  }

  /** Simplifies one node, whose operands have been simplified. */
  static Expr remove(Exprs exprs, Expr expr) {
    if (expr.op() == Op.LOGICAL_AND || expr.op() == Op.LOGICAL_OR) {
      // Each operand matters only while the other does not decide the result.
      boolean neutral = expr.op() == Op.LOGICAL_AND;
      Expr right = assuming(exprs, expr.operand(0), neutral, expr.operand(1));
      Expr left = assuming(exprs, right, neutral, expr.operand(0));
      return exprs.withOperands(expr, List.of(left, right));
    }
    if (expr.op() == Op.MUX && expr.width() == 1) {
      Expr condition = expr.operand(0);
      return exprs.mux(
          condition,
          assuming(exprs, condition, true, expr.operand(1)),
          assuming(exprs, condition, false, expr.operand(2)));
    }
    return expr;
  }

  private static Expr assuming(Exprs exprs, Expr condition, boolean holds, Expr term) {
    RedundantTests pass = new RedundantTests(exprs);
    pass.learn(condition, holds);
    pass.visits = 0;
    Expr simpler = pass.simplify(term);
    return pass.copies <= MOST_COPIES || simpler.isConstant() ? simpler : term;
  }

  private void learn(Expr condition, boolean holds) {
    if (++visits > MOST_VISITS || known.put(condition, exprs.bool(holds)) != null) {
      return;
    }
    if (condition.op() == Op.NOT) {
      learn(condition.operand(0), !holds);
    } else if (condition.op() == (holds ? Op.LOGICAL_AND : Op.LOGICAL_OR)) {
      learn(condition.operand(1), holds);
      learn(condition.operand(0), holds);
    } else if (holds && comparesWithConstant(condition)) {
      known.put(condition.operand(0), condition.operand(1));
    }
  }

  private Expr simplify(Expr term) {
    Expr value = knownValue(term);
    if (value != null) {
      return value;
    }
    Op op = term.op();
    boolean logic = op == Op.NOT || op == Op.LOGICAL_AND || op == Op.LOGICAL_OR || op == Op.MUX;
    if (!logic || ++visits > MOST_VISITS) {
      return term;
    }
    List<Expr> operands = new ArrayList<>(term.operands());
    for (int i = operands.size() - 1; i >= 0; i--) {
      operands.set(i, simplify(operands.get(i)));
    }
    Expr simpler = exprs.withOperands(term, operands);
    if (!simpler.equals(term) && !simpler.isConstant() && !operands.contains(simpler)) {
      copies++;
    }
    return simpler;
  }

  private @Nullable Expr knownValue(Expr term) {
    Expr compared = comparesWithConstant(term) ? known.get(term.operand(0)) : null;
    return compared != null ? exprs.equal(compared, term.operand(1)) : known.get(term);
  }

  private static boolean comparesWithConstant(Expr term) {
    return term.op() == Op.EQUAL && term.operand(1).isConstant();
  }
}
