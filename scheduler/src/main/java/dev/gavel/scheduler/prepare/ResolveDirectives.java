package dev.gavel.scheduler.prepare;

import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.rules.SchedulePragma;
import dev.gavel.ir.source.Span;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Directives;
import dev.gavel.scheduler.model.PairSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Turns the scheduling attributes into relations between activities. */
public final class ResolveDirectives {
  private final Design design;
  private final PairSet moreUrgent = new PairSet();
  private final PairSet executesBefore = new PairSet();
  private final PairSet preempts = new PairSet();
  private final PairSet exclusive = new PairSet();
  private final PairSet conflictFree = new PairSet();
  private final PairSet watched = new PairSet();
  private final SortedMap<Integer, Span> watchers = new TreeMap<>();
  private final List<Directives.ArbiterRequest> arbiterRequests = new ArrayList<>();

  private final List<Directives.Sequence> sequences = new ArrayList<>();
  private final PairSet composedBefore = new PairSet();

  private ResolveDirectives(Design design) {
    this.design = design;
  }

  public static Directives run(Design design) {
    ResolveDirectives resolver = new ResolveDirectives(design);
    for (SchedulePragma pragma : design.module().pragmas()) {
      resolver.resolve(pragma);
    }
    return resolver.directives();
  }

  /** The pairs that {@code execution_order} attributes put in order. */
  public static PairSet declaredOrder(Design design) {
    ResolveDirectives resolver = new ResolveDirectives(design);
    for (SchedulePragma pragma : design.module().pragmas()) {
      if (pragma.kind() == SchedulePragma.Kind.EXECUTION_ORDER) {
        resolver.resolve(pragma);
      }
    }
    return resolver.executesBefore;
  }

  private Directives directives() {
    if (!sequences.isEmpty()) {
      // A promise about two rules in one state says nothing of one that sees the other's writes.
      exclusive.removeRelated(composedBefore);
      conflictFree.removeRelated(composedBefore);
      watched.removeRelated(composedBefore);
    }
    List<Directives.ExclusionCheck> checks = new ArrayList<>();
    for (Map.Entry<Integer, Span> watcher : watchers.entrySet()) {
      List<Integer> others = watched.after(watcher.getKey());
      checks.add(new Directives.ExclusionCheck(watcher.getKey(), others, watcher.getValue()));
    }
    return new Directives(
        moreUrgent,
        executesBefore,
        preempts,
        exclusive,
        conflictFree,
        checks,
        arbiterRequests,
        sequences,
        composedBefore);
  }

  private void resolve(SchedulePragma pragma) {
    List<BitSet> groups = new ArrayList<>();
    BitSet all = new BitSet();
    for (List<SchedulePragma.Member> group : pragma.groups()) {
      BitSet members = new BitSet();
      for (SchedulePragma.Member member : group) {
        for (int activity : design.activitiesOf(member)) {
          members.set(activity);
        }
      }
      if (members.intersects(all) && declaresUrgency(pragma)) {
        members.and(all);
        Activity repeated = design.activity(members.nextSetBit(0));
        throw ScheduleFault.MORE_URGENT_THAN_ITSELF.error(pragma.span(), repeated);
      }
      all.or(members);
      groups.add(members);
    }
    switch (pragma.kind()) {
      case DESCENDING_URGENCY -> relateForwards(groups, moreUrgent);
      case EXECUTION_ORDER -> relateForwards(groups, executesBefore);
      case PREEMPTS -> {
        relateForwards(groups, moreUrgent);
        relateForwards(groups, preempts);
      }
      case MUTUALLY_EXCLUSIVE -> {
        relateBothWays(groups, exclusive);
        watch(groups, pragma.span());
      }
      case TRUSTED_EXCLUSIVE -> relateBothWays(groups, exclusive);
      case CONFLICT_FREE -> relateBothWays(groups, conflictFree);
      case COMPOSE, FORWARD_WRITES -> {
        groups.removeIf(BitSet::isEmpty);
        relateForwards(groups, composedBefore);
        boolean isBinding = pragma.kind() == SchedulePragma.Kind.COMPOSE;
        sequences.add(
            new Directives.Sequence(
                groups.stream().map(PairSet::listOf).toList(), isBinding, pragma.span()));
      }
      case ARBITRATE ->
          arbiterRequests.add(new Directives.ArbiterRequest(PairSet.listOf(all), pragma.span()));
    }
  }

  private static boolean declaresUrgency(SchedulePragma pragma) {
    return pragma.kind() == SchedulePragma.Kind.DESCENDING_URGENCY
        || pragma.kind() == SchedulePragma.Kind.PREEMPTS;
  }

  private void watch(List<BitSet> groups, Span span) {
    relateForwards(groups, watched);
    for (BitSet group : groups) {
      for (int head : PairSet.listOf(group)) {
        if (!watchers.containsKey(head) && !watched.secondsOf(head).isEmpty()) {
          watchers.put(head, span);
        }
      }
    }
  }

  private static void relateBothWays(List<BitSet> groups, PairSet relation) {
    relateForwards(groups, relation);
    List<BitSet> reversed = new ArrayList<>(groups);
    Collections.reverse(reversed);
    relateForwards(reversed, relation);
  }

  /** Pairs each activity with those of all later groups, but never with itself. */
  private static void relateForwards(List<BitSet> groups, PairSet relation) {
    BitSet later = new BitSet();
    for (int i = groups.size() - 1; i >= 0; i--) {
      for (int activity : PairSet.listOf(groups.get(i))) {
        boolean isRepeated = later.get(activity);
        later.clear(activity);
        relation.addAll(activity, later);
        later.set(activity, isRepeated);
      }
      later.or(groups.get(i));
    }
  }
}
