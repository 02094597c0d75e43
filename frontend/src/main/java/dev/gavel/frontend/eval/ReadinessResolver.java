package dev.gavel.frontend.eval;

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

/** Turns a {@link Readiness} into a conjunction in which no term is repeated. */
final class ReadinessResolver {
  private final Exprs exprs;
  private final boolean aggressive;
  private final Map<Readiness.Choice, Set<Expr>> resolvedChoices = new HashMap<>();

  /** If {@code aggressive}, only the arm that a choice takes needs to be ready. */
  ReadinessResolver(Exprs exprs, boolean aggressive) {
    this.exprs = exprs;
    this.aggressive = aggressive;
  }

  Expr resolve(Readiness readiness) {
    return exprs.allOf(terms(readiness));
  }

  private Set<Expr> terms(Readiness readiness) {
    Set<Expr> terms = new LinkedHashSet<>();
    collect(readiness, new HashSet<>(), terms);
    return terms;
  }

  private void collect(Readiness readiness, Set<Readiness> seen, Set<Expr> terms) {
    if (!seen.add(readiness)) {
      return;
    }
    if (readiness instanceof Readiness.Term term) {
      terms.add(term.condition);
    } else if (readiness instanceof Readiness.Both both) {
      collect(both.first, seen, terms);
      collect(both.second, seen, terms);
    } else if (readiness instanceof Readiness.Choice choice) {
      Expr key = choice.selector.key();
      // Neither of these is known before the rule or method has been chosen to fire.
      if (aggressive && !key.usesActionResult() && !key.usesArgument()) {
        terms.addAll(termsOfChoice(choice));
      } else {
        for (Readiness option : choice.options) {
          collect(option, seen, terms);
        }
      }
    }
  }

  /** The terms that all options share, and one more that chooses among the rest. */
  private Set<Expr> termsOfChoice(Readiness.Choice choice) {
    Set<Expr> known = resolvedChoices.get(choice);
    if (known != null) {
      return known;
    }
    List<Set<Expr>> options = new ArrayList<>();
    for (Readiness option : choice.options) {
      options.add(terms(option));
    }
    Set<Expr> shared = new LinkedHashSet<>(options.get(0));
    for (Set<Expr> option : options) {
      shared.retainAll(option);
    }
    List<Expr> remainders = new ArrayList<>();
    for (Set<Expr> option : options) {
      option.removeAll(shared);
      remainders.add(exprs.allOf(option));
    }
    Expr chosen = choice.selector.pick(exprs, remainders);
    if (chosen.op() != Op.CONSTANT || chosen.isFalse()) {
      shared.add(chosen);
    }
    resolvedChoices.put(choice, shared);
    return shared;
  }
}
