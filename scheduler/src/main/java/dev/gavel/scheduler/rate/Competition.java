package dev.gavel.scheduler.rate;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.scheduler.model.Arbiter;
import dev.gavel.scheduler.model.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Who takes cycles from whom in a schedule, and how their guards overlap. */
final class Competition {
  /** How the terms of a rival's guard relate to those of the guard that it competes with. */
  enum Overlap {
    IMPLIES,
    IS_IMPLIED,
    SHARES_TERMS,
    INDEPENDENT
  }

  /** An activity whose firing keeps another from firing. */
  record Rival(int activity, Overlap overlap) {
    /** How often the other is ready when this one fires, given how often each is ready. */
    double coincidence(double[] ready, int other) {
      double common =
          switch (overlap) {
            case IMPLIES -> ready[other];
            case IS_IMPLIED -> ready[activity];
            case SHARES_TERMS -> Math.max(ready[activity], ready[other]);
            case INDEPENDENT -> 1;
          };
      return common <= ready[other] ? 1 : ready[other] / common;
    }
  }

  private final List<List<List<Rival>>> cliques = new ArrayList<>();

  Competition(Plan plan) {
    List<Set<Expr>> terms = new ArrayList<>();
    List<Set<Integer>> rivals = new ArrayList<>();
    for (int activity = 0; activity < plan.design().size(); activity++) {
      terms.add(new HashSet<>());
      addTerms(plan.design().activity(activity).guard(), terms.get(activity));
      rivals.add(new LinkedHashSet<>(plan.schedule().blockersOf(activity)));
    }
    for (Arbiter arbiter : plan.arbiters()) {
      arbiter.members().forEach(member -> rivals.get(member.activity()).addAll(member.rivals()));
    }
    for (int activity = 0; activity < terms.size(); activity++) {
      List<List<Rival>> own = new ArrayList<>();
      for (int rival : rivals.get(activity)) {
        place(new Rival(rival, overlap(terms.get(rival), terms.get(activity))), own, plan);
      }
      cliques.add(own.isEmpty() ? List.of(List.of()) : own);
    }
  }

  /**
   * The rivals of an activity, in at least one group. Those of one group never fire together, so
   * the cycles that they take add up; between groups, the largest loss counts.
   */
  List<List<Rival>> of(int activity) {
    return cliques.get(activity);
  }

  private static void place(Rival rival, List<List<Rival>> groups, Plan plan) {
    for (List<Rival> group : groups) {
      if (group.stream().allMatch(member -> areApart(plan, member.activity(), rival.activity()))) {
        group.add(rival);
        return;
      }
    }
    groups.add(new ArrayList<>(List.of(rival)));
  }

  private static boolean areApart(Plan plan, int one, int other) {
    return plan.analysis().conflicts().conflict(one, other)
        || plan.analysis().areExclusive(one, other);
  }

  private static Overlap overlap(Set<Expr> rival, Set<Expr> own) {
    if (rival.containsAll(own)) {
      return Overlap.IMPLIES;
    } else if (own.containsAll(rival)) {
      return Overlap.IS_IMPLIED;
    }
    return Collections.disjoint(rival, own) ? Overlap.INDEPENDENT : Overlap.SHARES_TERMS;
  }

  private static void addTerms(Expr guard, Set<Expr> terms) {
    if (guard.op() == Op.LOGICAL_AND) {
      guard.operands().forEach(operand -> addTerms(operand, terms));
    } else if (!guard.isTrue()) {
      terms.add(guard);
    }
  }
}
