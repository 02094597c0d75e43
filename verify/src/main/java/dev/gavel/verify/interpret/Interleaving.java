package dev.gavel.verify.interpret;

import dev.gavel.verify.flat.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Merges the steps of separately scheduled modules into one order, for one cycle. No fixed order
 * would do: a parent's rule can come before a child's in one cycle and after it in the next,
 * depending on which methods it calls.
 */
final class Interleaving {
  private final List<Step> steps;
  private final List<BitSet> predecessors = new ArrayList<>();
  private final BitSet reached = new BitSet();
  private final List<Step> order = new ArrayList<>();

  private record Placed(int position, Use use) {}

  private Interleaving(List<Step> steps) {
    this.steps = steps;
    steps.forEach(unused -> predecessors.add(new BitSet()));
  }

  /**
   * Keeps the given order as far as the calls allow. If they allow none, the result has a conflict,
   * for a {@link Machine} to find.
   *
   * @param uses ever wider views of a step's calls; a later one orders steps only where it can
   */
  static List<Step> of(List<Step> steps, List<Function<Step, List<Use>>> uses) {
    Interleaving merger = new Interleaving(steps);
    uses.forEach(merger::relateAll);
    for (int position = 0; position < steps.size(); position++) {
      merger.place(position);
    }
    return merger.order;
  }

  private void relateAll(Function<Step, List<Use>> uses) {
    List<Placed> all = new ArrayList<>();
    BitSet changed = new BitSet();
    for (int position = 0; position < steps.size(); position++) {
      for (Use use : uses.apply(steps.get(position))) {
        all.add(new Placed(position, use));
        if (use.acts()) {
          changed.set(use.element());
        }
      }
    }
    Map<Integer, List<Placed>> byElement = new HashMap<>();
    for (Placed placed : all) {
      if (changed.get(placed.use().element())) {
        List<Placed> others =
            byElement.computeIfAbsent(placed.use().element(), unused -> new ArrayList<>());
        others.forEach(other -> relate(other, placed));
        others.add(placed);
      }
    }
  }

  private void relate(Placed one, Placed other) {
    if (one.position() == other.position() || !(one.use().acts() || other.use().acts())) {
      return;
    }
    boolean forwards = other.use().mayFollow(one.use());
    boolean backwards = one.use().mayFollow(other.use());
    if (forwards && backwards && one.use().hasCalleeOf(other.use())) {
      // The later of two writes is stored, and the schedules have said which that is.
      forwards = Step.Call.compareRanks(one.use().rank(), other.use().rank()) <= 0;
      backwards = !forwards;
    }
    if (forwards && !backwards) {
      require(one.position(), other.position());
    } else if (backwards && !forwards) {
      require(other.position(), one.position());
    }
  }

  /** An order that contradicts those so far is left out. */
  private void require(int earlier, int later) {
    if (!predecessors.get(later).get(earlier) && !follows(earlier, later, new BitSet())) {
      predecessors.get(later).set(earlier);
    }
  }

  private boolean follows(int step, int other, BitSet seen) {
    seen.set(step);
    return predecessors.get(step).stream()
        .anyMatch(before -> before == other || (!seen.get(before) && follows(before, other, seen)));
  }

  private void place(int position) {
    if (!reached.get(position)) {
      reached.set(position);
      predecessors.get(position).stream().forEach(this::place);
      order.add(steps.get(position));
    }
  }
}
