package dev.gavel.scheduler.logic;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Rewriter;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Decides exactly whether one-bit expressions can be true. Calls, ports and {@code ?} are free
 * variables, and nothing is known about which states are reachable.
 *
 * <p>Nearly every question is settled by comparing constants or by guessing an assignment, so most
 * compiles never load the SAT solver. A question too hard for it is answered "possible", which can
 * only cost concurrency.
 */
public final class Prover {
  private final Exprs exprs;
  private final UnaryOperator<Expr> canonical;
  private final Map<Expr, Facts> facts = new HashMap<>();
  private final Map<Expr, @Nullable Map<Expr, BigInteger>> witnesses = new HashMap<>();
  private final Map<Long, Boolean> answers = new HashMap<>();
  private @Nullable BitBlaster blaster;

  /** {@code aliases} maps free variables to others that are known to equal them. */
  public Prover(Exprs exprs, Map<Expr, Expr> aliases) {
    this.exprs = exprs;
    this.canonical =
        aliases.isEmpty()
            ? UnaryOperator.identity()
            : new Rewriter(exprs, expr -> aliases.getOrDefault(expr, expr))::rewrite;
  }

  public boolean canHold(Expr condition) {
    return canHoldTogether(condition, exprs.bool(true));
  }

  public boolean alwaysHolds(Expr condition) {
    return !canHold(exprs.not(condition));
  }

  public boolean canHoldTogether(Expr one, Expr other) {
    return decide(canonical.apply(one), canonical.apply(other));
  }

  /** Whether {@code condition} can hold while none of the {@code others} does. */
  public boolean canHoldAlone(Expr condition, List<Expr> others) {
    Map<Expr, BigInteger> witness = witnessOf(canonical.apply(condition));
    for (Expr other : others) {
      if (witness == null || !factsOf(canonical.apply(other)).failUnder(witness)) {
        return canHoldTogether(condition, exprs.not(exprs.anyOf(others)));
      }
    }
    return witness != null || canHold(condition);
  }

  /** A quick test, which sees only that two conditions need different values of one term. */
  public boolean plainlyExclude(Expr one, Expr other) {
    return factsOf(canonical.apply(one)).contradict(factsOf(canonical.apply(other)));
  }

  private boolean decide(Expr one, Expr other) {
    if (one.isFalse() || other.isFalse()) {
      return false;
    }
    if (one.isTrue() && other.isTrue()) {
      return true;
    }
    if (factsOf(one).contradict(factsOf(other))) {
      return false;
    }
    if (witnessesAgree(one, other)) {
      return true;
    }
    long question = PairKeys.unordered(one.id(), other.id());
    Boolean answer = answers.get(question);
    if (answer == null) {
      List<Expr> both = List.of(one, other);
      answer = WitnessSearch.find(both) != null || solve(both);
      answers.put(question, answer);
    }
    return answer;
  }

  /** Among n rules that use one port, this settles most of the pairs with n searches. */
  private boolean witnessesAgree(Expr one, Expr other) {
    Map<Expr, BigInteger> first = witnessOf(one);
    Map<Expr, BigInteger> second = witnessOf(other);
    if (first == null || second == null) {
      return false;
    }
    for (Map.Entry<Expr, BigInteger> variable : first.entrySet()) {
      BigInteger value = second.get(variable.getKey());
      if (value != null && !value.equals(variable.getValue())) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Map<Expr, BigInteger> witnessOf(Expr condition) {
    if (!witnesses.containsKey(condition)) {
      witnesses.put(condition, WitnessSearch.find(List.of(condition)));
    }
    return witnesses.get(condition);
  }

  private Facts factsOf(Expr condition) {
    Facts known = facts.get(condition);
    if (known == null) {
      known = new Facts(condition);
      facts.put(condition, known);
    }
    return known;
  }

  private boolean solve(List<Expr> conditions) {
    if (blaster == null) {
      blaster = new BitBlaster();
    }
    return blaster.canHoldTogether(conditions);
  }
}
