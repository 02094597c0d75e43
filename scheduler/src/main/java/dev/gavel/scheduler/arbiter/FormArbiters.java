package dev.gavel.scheduler.arbiter;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.rules.Rule;
import dev.gavel.scheduler.analysis.PathGraph;
import dev.gavel.scheduler.firing.FiringLogic;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Analysis;
import dev.gavel.scheduler.model.Arbiter;
import dev.gavel.scheduler.model.ArbiterPolicy;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Directives;
import dev.gavel.scheduler.model.PairSet;
import dev.gavel.scheduler.model.Schedule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which rules take turns: those that an {@code arbitrate} attribute names and, under {@code
 * --arbiter}, each group of conflicting rules in which one would starve.
 */
public final class FormArbiters {
  private final Analysis analysis;
  private final Design design;
  private final Schedule schedule;
  private final PathGraph paths;
  private final ArbiterPolicy policy;
  private final Diagnostics diagnostics;
  private final int[] urgency;
  private final BitSet served = new BitSet();
  private final List<Arbiter> arbiters = new ArrayList<>();

  private FormArbiters(
      Analysis analysis,
      Schedule schedule,
      PathGraph paths,
      ArbiterPolicy policy,
      Diagnostics diagnostics) {
    this.analysis = analysis;
    this.design = analysis.design();
    this.schedule = schedule;
    this.paths = paths;
    this.policy = policy;
    this.diagnostics = diagnostics;
    this.urgency = Schedule.positions(schedule.urgency());
  }

  /** Adds each arbiter to {@code paths}, so that no two of them come to depend on each other. */
  public static List<Arbiter> run(
      Analysis analysis,
      Schedule schedule,
      PathGraph paths,
      @Nullable ArbiterPolicy flag,
      Diagnostics diagnostics) {
    ArbiterPolicy policy = flag == null ? ArbiterPolicy.ROUND_ROBIN : flag;
    FormArbiters former = new FormArbiters(analysis, schedule, paths, policy, diagnostics);
    for (Directives.ArbiterRequest request : analysis.directives().arbiterRequests()) {
      former.serveRequest(request);
    }
    if (flag != null) {
      former.serveStarved();
    }
    former.reportUnusedShares();
    return List.copyOf(former.arbiters);
  }

  private void serveRequest(Directives.ArbiterRequest request) {
    BitSet group = new BitSet();
    for (int activity : request.members()) {
      Activity member = design.activity(activity);
      if (member.isMethod()) {
        refuse(request, activity, "its caller decides when a method fires");
      } else if (served.get(activity)) {
        refuse(request, activity, "another arbiter serves it");
      } else if (domain(activity) != domain(request.members().get(0))) {
        refuse(request, activity, "it is in another clock domain");
      } else {
        group.set(activity);
      }
    }
    for (int activity : removeDependent(group)) {
      refuse(request, activity, "whether it may fire depends on the firing of another member");
    }
    serve(group);
  }

  private void refuse(Directives.ArbiterRequest request, int activity, String reason) {
    Activity member = design.activity(activity);
    diagnostics.report(
        ScheduleFault.CANNOT_ARBITRATE
            .at(Severity.ERROR, request.span(), member, reason)
            .withNote("take `" + member.name() + "` off this list"));
  }

  private void serveStarved() {
    FiringLogic firing = FiringLogic.symbolic(design, schedule, List.copyOf(arbiters));
    BitSet seen = (BitSet) served.clone();
    for (int activity : schedule.urgency()) {
      Activity rule = design.activity(activity);
      if (!seen.get(activity)
          && !rule.isMethod()
          && analysis.prover().canHold(rule.guard())
          && !firing.canEverFire(activity, analysis.prover())) {
        BitSet group = groupAround(activity, seen);
        removeDependent(group);
        serve(group);
      }
    }
  }

  /** The rules linked to {@code start} by conflicts that only the static order has settled. */
  private BitSet groupAround(int start, BitSet seen) {
    BitSet group = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(List.of(start));
    seen.set(start);
    while (!pending.isEmpty()) {
      int activity = pending.removeLast();
      group.set(activity);
      for (int rival : analysis.conflicts().rivals(activity)) {
        if (!seen.get(rival) && mayTakeTurns(activity, rival)) {
          seen.set(rival);
          pending.add(rival);
        }
      }
    }
    return group;
  }

  private boolean mayTakeTurns(int one, int other) {
    return mayWait(one)
        && mayWait(other)
        && domain(one) == domain(other)
        && !analysis.isUrgencyForced(one, other)
        && !analysis.isUrgencyForced(other, one);
  }

  private boolean mayWait(int activity) {
    Activity rule = design.activity(activity);
    return !rule.isMethod() && !rule.has(Rule.Flag.FIRE_WHEN_ENABLED);
  }

  private int domain(int activity) {
    return design.activity(activity).clock().domain();
  }

  /** Removes, and returns, the members whose eligibility would depend on the arbiter's choice. */
  private List<Integer> removeDependent(BitSet group) {
    BitSet downstream = downstreamOf(group);
    List<Integer> removed = new ArrayList<>();
    for (int activity : PairSet.listOf(group)) {
      if (downstream.get(PathGraph.canFire(activity))) {
        removed.add(activity);
        continue;
      }
      for (int blocker : schedule.blockersOf(activity)) {
        if (downstream.get(PathGraph.canFire(blocker))) {
          removed.add(activity);
          break;
        }
      }
    }
    for (int activity : removed) {
      group.clear(activity);
    }
    return removed;
  }

  private BitSet downstreamOf(BitSet group) {
    BitSet firings = new BitSet();
    for (int activity : PairSet.listOf(group)) {
      firings.set(PathGraph.willFire(activity));
    }
    BitSet downstream = paths.graph().reachableFrom(firings);
    downstream.or(firings);
    return downstream;
  }

  private void serve(BitSet candidates) {
    List<Integer> ordered = PairSet.listOf(candidates);
    ordered.removeIf(activity -> rivalsAmong(activity, candidates).isEmpty());
    ordered.sort(Comparator.comparingInt(activity -> urgency[activity]));
    BitSet downstream = downstreamOf(candidates);
    List<Arbiter.Member> members = new ArrayList<>();
    for (int activity : ordered) {
      List<Integer> yieldsToFiring = new ArrayList<>();
      List<Integer> yieldsToReady = new ArrayList<>();
      for (int blocker : schedule.blockersOf(activity)) {
        if (!candidates.get(blocker) || !mayTakeTurns(activity, blocker)) {
          boolean isUndecided = downstream.get(PathGraph.willFire(blocker));
          (isUndecided ? yieldsToReady : yieldsToFiring).add(blocker);
        }
      }
      List<Integer> rivals = rivalsAmong(activity, candidates);
      members.add(new Arbiter.Member(activity, rivals, yieldsToFiring, yieldsToReady));
      served.set(activity);
    }
    if (!members.isEmpty()) {
      Arbiter arbiter = new Arbiter(policy, members);
      arbiters.add(arbiter);
      paths.addArbiter(arbiter);
    }
  }

  private List<Integer> rivalsAmong(int activity, BitSet group) {
    List<Integer> rivals = analysis.conflicts().rivals(activity);
    rivals.removeIf(rival -> !group.get(rival) || !mayTakeTurns(activity, rival));
    return rivals;
  }

  private void reportUnusedShares() {
    for (int activity = 0; activity < design.size(); activity++) {
      Activity rule = design.activity(activity);
      if (rule.shares() != 1 && !served.get(activity)) {
        diagnostics.report(
            ScheduleFault.SHARES_UNUSED
                .at(Severity.WARNING, rule.span(), rule)
                .withNote("list it with its rivals in an `arbitrate` attribute on the module"));
      }
    }
  }
}
