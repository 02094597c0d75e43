package dev.gavel.scheduler.logic;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;

/** The values that a condition plainly forces on its sub-expressions, such as a state's. */
final class Facts {
  private final Map<Expr, BigInteger> values = new LinkedHashMap<>();
  private boolean contradictory;

  Facts(Expr condition) {
    learn(condition, BigInteger.ONE);
  }

  boolean contradict(Facts other) {
    if (contradictory || other.contradictory) {
      return true;
    }
    if (values.size() > other.values.size()) {
      return other.contradict(this);
    }
    for (Map.Entry<Expr, BigInteger> fact : values.entrySet()) {
      BigInteger theirs = other.values.get(fact.getKey());
      if (theirs != null && !theirs.equals(fact.getValue())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the condition is false when its variables have these values, and all others are 0. */
  boolean failUnder(Map<Expr, BigInteger> assignment) {
    for (Map.Entry<Expr, BigInteger> fact : values.entrySet()) {
      if (Variables.isFree(fact.getKey())
          && !fact.getValue().equals(assignment.getOrDefault(fact.getKey(), BigInteger.ZERO))) {
        return true;
      }
    }
    return contradictory;
  }

  private void learn(Expr expr, BigInteger value) {
    BigInteger known = values.putIfAbsent(expr, value);
    if (known != null) {
      contradictory |= !known.equals(value);
      return;
    }
    boolean holds = value.signum() != 0;
    Op op = expr.op();
    if (op == Op.NOT) {
      learn(expr.operand(0), BitVectors.truncate(value.not(), expr.width()));
    } else if (op == (holds ? Op.LOGICAL_AND : Op.LOGICAL_OR)) {
      learn(expr.operand(0), value);
      learn(expr.operand(1), value);
    } else if (op == Op.EQUAL && holds && expr.operand(1).isConstant()) {
      learn(expr.operand(0), expr.operand(1).value());
    }
  }
}
