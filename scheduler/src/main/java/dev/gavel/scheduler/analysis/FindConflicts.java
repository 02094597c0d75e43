package dev.gavel.scheduler.analysis;

import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Relation;
import dev.gavel.scheduler.logic.Prover;
import dev.gavel.scheduler.model.Conflicts;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Directives;
import dev.gavel.scheduler.model.Obstacle;
import dev.gavel.scheduler.model.PairSet;
import dev.gavel.scheduler.model.Stages;
import dev.gavel.scheduler.model.Usage;
import java.util.BitSet;
import java.util.List;

/** Finds which activities cannot execute before which, from their calls and from attributes. */
public final class FindConflicts {

  private final Directives directives;
  private final Usage usage;
  private final Prover prover;
  private final Conflicts conflicts;

  private FindConflicts(Design design, Directives directives, Usage usage, Prover prover) {

    this.directives = directives;
    this.usage = usage;
    this.prover = prover;
    this.conflicts = new Conflicts(design.size());
  }

  public static Conflicts run(
      Design design,
      Directives directives,
      Usage usage,
      Prover prover,
      boolean mergeIdenticalCalls) {
    FindConflicts finder = new FindConflicts(design, directives, usage, prover);
    for (Instance instance : design.module().instances()) {
      finder.orderLongChains(instance);
    }
    for (Instance instance : design.module().instances()) {
      for (Usage.Related pair : usage.relatedMethods(instance)) {
        if (pair.relation() == Relation.EITHER || pair.relation() == Relation.EITHER_RESTRICTED) {
          if (!directives.sequences().isEmpty()) {
            finder.keepSequence(pair.first(), pair.second());
          }
        } else if (!pair.relation().allowsFirstBeforeSecond()) {
          boolean merges =
              mergeIdenticalCalls
                  && pair.first().equals(pair.second())
                  && Idempotence.holds(design, pair.first());
          finder.forbidCallers(new Obstacle.Calls(pair.first(), pair.second()), merges);
        }
      }
    }
    for (int activity = 0; activity < design.size(); activity++) {
      finder.applyDirectives(activity);
    }
    for (Directives.Sequence sequence : directives.sequences()) {
      finder.applySequence(sequence);
    }
    return finder.conflicts;
  }

  private void orderLongChains(Instance instance) {
    Stages stages = Stages.of(instance);
    if (stages == null) {
      return;
    }
    PairSet callersByStage = new PairSet();
    for (MethodRef method : usage.usedMethods(instance)) {
      for (Usage.Caller caller : usage.callers(method)) {
        callersByStage.add(Stages.stageOf(method.method()), caller.activity());
      }
    }
    for (List<Integer> chain : stages.chains()) {
      if (chain.size() > Stages.LONGEST_TABULATED) {
        conflicts.keepInSequence(chain.stream().map(callersByStage::secondsOf).toList());
      }
    }
  }

  private static boolean areIdentical(Usage.Caller one, Usage.Caller other) {
    return one.uses().size() == 1
        && other.uses().size() == 1
        && one.uses().get(0).arguments().equals(other.uses().get(0).arguments());
  }

  /** Makes a conflict of any ordering that runs against a sequence. */
  private void applySequence(Directives.Sequence sequence) {
    for (int activity : sequence.members()) {
      BitSet rivals = conflicts.before(activity);
      rivals.and(directives.composedBefore().secondsOf(activity));
      for (int rival : PairSet.listOf(rivals)) {
        conflicts.forbid(rival, activity, Obstacle.Imposed.SEQUENCE);
      }
    }
  }

  /** Where the later of two calls wins, the later in a sequence must be that one. */
  private void keepSequence(MethodRef first, MethodRef second) {
    for (Usage.Caller earlier : usage.callers(first)) {
      for (Usage.Caller later : usage.callers(second)) {
        if (directives.composedBefore().contains(earlier.activity(), later.activity())) {
          conflicts.forbid(later.activity(), earlier.activity(), Obstacle.Imposed.SEQUENCE);
        }
      }
    }
  }

  private void forbidCallers(Obstacle.Calls calls, boolean mergesIdentical) {
    List<Usage.Caller> seconds = usage.callers(calls.second());
    for (Usage.Caller first : usage.callers(calls.first())) {
      BitSet excused = directives.exclusive().secondsOf(first.activity());
      excused.or(directives.conflictFree().secondsOf(first.activity()));
      for (Usage.Caller second : seconds) {
        if (first.activity() != second.activity()
            && !excused.get(second.activity())
            && !conflicts.forbids(first.activity(), second.activity())
            && !(mergesIdentical && areIdentical(first, second))
            && prover.canHoldTogether(first.active(), second.active())) {
          conflicts.forbid(first.activity(), second.activity(), calls);
        }
      }
    }
  }

  private void applyDirectives(int first) {
    for (int second : directives.executesBefore().after(first)) {
      conflicts.forbid(second, first, Obstacle.Imposed.EXECUTION_ORDER);
    }
    for (int second : directives.preempts().after(first)) {
      conflicts.forbid(first, second, Obstacle.Imposed.PREEMPTS);
      conflicts.forbid(second, first, Obstacle.Imposed.PREEMPTS);
    }
  }
}
