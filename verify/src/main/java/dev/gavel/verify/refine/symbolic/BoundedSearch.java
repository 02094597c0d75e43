package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Model;
import dev.gavel.verify.refine.machine.Budget;
import dev.gavel.verify.refine.machine.Finding;
import dev.gavel.verify.refine.machine.LimitReached;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Move;
import dev.gavel.verify.refine.machine.RuleMap;
import dev.gavel.verify.refine.machine.Trace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a shortest counterexample, one length at a time. Z3 proposes a run that no known {@link
 * Strategy} follows. That refutes only if the specification has no other way to explain it; if it
 * has, the way becomes one more strategy.
 */
public final class BoundedSearch {
  private final Machine impl;
  private final Machine spec;
  private final RuleMap map;
  private final Smt smt;
  private final Unrolling runs;
  private final List<Strategy> strategies = new ArrayList<>();
  private final Set<List<List<String>>> guessed = new HashSet<>();
  private final Set<List<List<String>>> quantified = new HashSet<>();

  private BoundedSearch(Machine impl, Machine spec, RuleMap map, Smt smt) {
    this.impl = impl;
    this.spec = spec;
    this.map = map;
    this.smt = smt;
    this.runs = new Unrolling(impl, smt);
    strategies.add(new Strategy(spec, map, List.of(), false));
  }

  public static Finding check(Machine impl, Machine spec, RuleMap map, int depth, Budget budget) {
    return Smt.run(budget, smt -> new BoundedSearch(impl, spec, map, smt).search(depth));
  }

  private Finding search(int depth) {
    for (int length = 1; length <= depth; length++) {
      try {
        runs.extend();
        Finding refuted = counterexample(length);
        if (refuted != null) {
          return refuted;
        }
      } catch (LimitReached limit) {
        return new Finding.Undecided(limit.why(), length - 1);
      }
    }
    return new Finding.Bounded(depth, impl.moves().stream().filter(this::isIdle).toList());
  }

  private @Nullable Finding counterexample(int length) {
    List<BoolExpr> question = new ArrayList<>(List.of(runs.isRun(length)));
    List<BoolExpr> failedEarlier = new ArrayList<>();
    for (Strategy strategy : strategies) {
      question.add(strategy.fails(runs, length, smt));
      failedEarlier.add(strategy.fails(runs, length - 1, smt));
    }
    if (quantified.isEmpty()) {
      // The last length proved this, and saying so saves the solver from proving it again.
      question.add(smt.not(smt.allOf(failedEarlier)));
    }
    for (Model model = smt.solve(question); model != null; model = smt.solve(question)) {
      Trace trace = runs.trace(quantified.isEmpty() ? runs.simplify(question, model) : model);
      Explanations explanations = new Explanations(spec, trace, smt);
      List<List<Move>> lists = explanations.find();
      if (lists == null) {
        return new Finding.Refuted(trace, explanations.lastState(), explanations.alternatives());
      }
      question.add(learn(lists).fails(runs, length, smt));
    }
    return null;
  }

  /** An explanation that comes back needs the right undefined values, not just the right rules. */
  private Strategy learn(List<List<Move>> lists) {
    List<List<String>> names =
        lists.stream().map(rules -> rules.stream().map(Move::name).toList()).toList();
    boolean isNew = guessed.add(names);
    if (!isNew && !quantified.add(names)) {
      throw new LimitReached(
          "the search cannot follow `"
              + spec.name()
              + "`, which may print the same text in different formats, or depend on the first contents of a large memory");
    }
    Strategy strategy = new Strategy(spec, map, lists, !isNew);
    strategies.add(strategy);
    return strategy;
  }

  /** Only a warning hangs on this, so it must not cost the verdict. */
  private boolean isIdle(Move move) {
    List<BoolExpr> ways = new ArrayList<>();
    for (int i = 0; i < runs.frames().size(); i++) {
      ways.add(smt.and(runs.isRun(i + 1), runs.frames().get(i).takes(move)));
    }
    try {
      return smt.solve(List.of(smt.anyOf(ways))) == null;
    } catch (LimitReached limit) {
      return false;
    }
  }
}
