package dev.gavel.scheduler.analysis;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.source.Span;
import dev.gavel.scheduler.model.Use;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the value methods that some expressions call, and when each call matters. Conditions flow
 * from a node to its operands, and each node is visited once, after all its users.
 */
final class ReadConditions {
  private final Exprs exprs;
  private final TreeMap<Integer, Demand> pending = new TreeMap<>();
  private final Set<MethodRef> polled = new LinkedHashSet<>();
  private final Set<String> inputs = new LinkedHashSet<>();

  private record Demand(Expr expr, Expr condition, boolean inGuard) {}

  ReadConditions(Exprs exprs) {
    this.exprs = exprs;
  }

  void evaluate(Expr expr, Expr condition) {
    demand(expr, condition, false);
  }

  /** Every term of a guard holds when its activity fires, so none needs a condition. */
  void evaluateGuard(Expr guard) {
    Set<Expr> seen = new HashSet<>();
    Deque<Expr> terms = new ArrayDeque<>(List.of(guard));
    while (!terms.isEmpty()) {
      Expr term = terms.removeLast();
      if (term.op() != Op.LOGICAL_AND) {
        demand(term, exprs.bool(true), true);
      } else if (seen.add(term)) {
        terms.addAll(term.operands());
      }
    }
  }

  /** Returns the calls behind all that has been evaluated, oldest first. */
  List<Use> finish(Span span) {
    List<Use> uses = new ArrayList<>();
    while (!pending.isEmpty()) {
      Demand next = pending.pollLastEntry().getValue();
      Expr expr = next.expr();
      if (expr.op() == Op.CALL) {
        uses.add(
            new Use(expr.method(), expr.operands(), expr, next.condition(), next.inGuard(), span));
      } else if (expr.op() == Op.READY) {
        polled.add(expr.method());
      } else if (expr.op() == Op.INPUT) {
        inputs.add(expr.name());
      }
      for (int i = 0; i < expr.operands().size(); i++) {
        Expr operand = expr.operand(i);
        if (!operand.isConstant() && !isAlwaysDemanded(operand, next.inGuard())) {
          demand(operand, exprs.and(next.condition(), matters(expr, i)), next.inGuard());
        }
      }
    }
    Collections.reverse(uses);
    return uses;
  }

  /** The methods whose ready signals {@link #finish} met. */
  Set<MethodRef> polled() {
    return polled;
  }

  /** The module's own input ports that {@link #finish} met. */
  Set<String> inputs() {
    return inputs;
  }

  private boolean isAlwaysDemanded(Expr expr, boolean inGuard) {
    Demand known = pending.get(expr.id());
    return known != null && known.condition().isTrue() && (known.inGuard() || !inGuard);
  }

  /** When operand {@code index} has a say in the value of {@code expr}. */
  private Expr matters(Expr expr, int index) {
    Expr first = expr.operand(0);
    Expr condition =
        switch (expr.op()) {
          case LOGICAL_AND -> expr.operand(1 - index);
          case LOGICAL_OR -> exprs.not(expr.operand(1 - index));
          case MUX -> index == 0 ? exprs.bool(true) : index == 1 ? first : exprs.not(first);
          case SELECT -> index == 0 ? exprs.bool(true) : selects(expr, index - 1);
          default -> exprs.bool(true);
        };
    return condition.isDontCare() ? exprs.bool(true) : condition;
  }

  private Expr selects(Expr selection, int arm) {
    Expr index = selection.operand(0);
    if (arm < selection.operands().size() - 2) {
      return exprs.hasValue(index, arm);
    }
    return BigInteger.valueOf(arm).bitLength() > index.width()
        ? exprs.bool(false)
        : exprs.not(exprs.binary(Op.LESS, index, exprs.constant(index.width(), arm)));
  }

  private void demand(Expr expr, Expr condition, boolean inGuard) {
    Demand known = pending.get(expr.id());
    pending.put(
        expr.id(),
        known == null
            ? new Demand(expr, condition, inGuard)
            : new Demand(expr, exprs.or(known.condition(), condition), known.inGuard() || inGuard));
  }
}
