package dev.gavel.verify.refine.explicit;

import dev.gavel.verify.refine.machine.Budget;
import dev.gavel.verify.refine.machine.Finding;
import dev.gavel.verify.refine.machine.Label;
import dev.gavel.verify.refine.machine.Trace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Searches breadth first for a run of the implementation that no run of the specification explains.
 * A node is the implementation's state and the set of all that the specification can be in.
 */
final class TraceSearch {
  private static final int NONE = -1;

  /** How many more steps are tried for a better counterexample, once there is one. */
  private static final int PATIENCE = 20_000;

  private final Spaces spaces;
  private final Budget budget;
  private final Numbering<Ints> sets = new Numbering<>();
  private final Map<Ints, Integer> setAfter = new HashMap<>();
  private final Numbering<Ints> nodes = new Numbering<>();
  private final Ints parent = new Ints();
  private final Ints edge = new Ints();
  private long memberCount;

  TraceSearch(Spaces spaces, Budget budget) {
    this.spaces = spaces;
    this.budget = budget;
  }

  /** Returns null if every run is explained. */
  Finding.@Nullable Refuted run() {
    Ints starts = spaces.impl.initial();
    int first = closed(spaces.spec.initial());
    for (int i = 0; i < starts.size(); i++) {
      reach(starts.get(i), first, NONE, NONE);
    }
    Finding.Refuted found = null;
    for (int layer = 0; layer < nodes.size() && found == null; ) {
      int end = nodes.size();
      found = refutation(layer, end);
      for (; layer < end && found == null; layer++) {
        Edges steps = stepsOf(layer);
        for (int i = 0; i < steps.size(); i++) {
          reach(steps.target(i), after(setOf(layer), steps.label(i)), layer, i);
        }
      }
    }
    return found;
  }

  /** Of equally short runs, one with a wrong answer tells more than one with a call too many. */
  private Finding.@Nullable Refuted refutation(int firstNode, int end) {
    Finding.Refuted found = null;
    int patience = PATIENCE;
    for (int node = firstNode; node < end && patience > 0; node++) {
      budget.checkTime();
      Edges steps = stepsOf(node);
      patience -= found == null ? 0 : steps.size();
      Ints set = sets.get(setOf(node));
      for (int i = 0; i < steps.size(); i++) {
        if (sets.get(after(setOf(node), steps.label(i))).size() == 0) {
          List<Label> allowed = spaces.alternatives(set, steps.label(i));
          if (found == null || !allowed.isEmpty()) {
            found = new Finding.Refuted(trace(node, i), spaces.spec.cells(set.get(0)), allowed);
          }
          if (!allowed.isEmpty()) {
            return found;
          }
        }
      }
    }
    return found;
  }

  private Edges stepsOf(int node) {
    return spaces.impl.from(nodes.get(node).get(0));
  }

  private int setOf(int node) {
    return nodes.get(node).get(1);
  }

  private void reach(int impl, int set, int from, int step) {
    if (nodes.number(new Ints(impl, set)) == parent.size()) {
      budget.checkStates(nodes.size());
      parent.add(from);
      edge.add(step);
    }
  }

  private int after(int set, int label) {
    return label == Spaces.SILENT
        ? set
        : setAfter.computeIfAbsent(
            new Ints(set, label), unused -> closed(spaces.step(sets.get(set), label)));
  }

  private int closed(Ints states) {
    Ints closure = spaces.closure(states).sorted();
    int known = sets.size();
    int set = sets.number(closure);
    memberCount += set == known ? closure.size() : 1;
    budget.checkStates(memberCount / StateSpace.STEPS_PER_STATE);
    return set;
  }

  private Trace trace(int last, int lastStep) {
    Deque<Trace.Firing> firings = new ArrayDeque<>();
    int state = NONE;
    int step = lastStep;
    for (int node = last; node != NONE; node = parent.get(node)) {
      state = nodes.get(node).get(0);
      firings.addFirst(spaces.impl.firing(state, step));
      step = edge.get(node);
    }
    return new Trace(spaces.impl.cells(state), List.copyOf(firings));
  }
}
