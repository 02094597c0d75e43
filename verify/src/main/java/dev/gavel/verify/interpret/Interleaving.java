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
   */
  static List<Step> of(List<Step> steps, Function<Step, List<Use>> uses) {
    Interleaving merger = new Interleaving(steps);
    Map<Integer, List<Placed>> byElement = new HashMap<>();
    for (int position = 0; position < steps.size(); position++) {
      for (Use use : uses.apply(steps.get(position))) {
        List<Placed> others = byElement.computeIfAbsent(use.element(), unused -> new ArrayList<>());
        Placed placed = new Placed(position, use);
        others.forEach(other -> merger.relate(other, placed));
        others.add(placed);
      }
    }
    for (int position = 0; position < steps.size(); position++) {
      merger.place(position);
    }
    return merger.order;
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
      predecessors.get(other.position()).set(one.position());
    } else if (backwards && !forwards) {
      predecessors.get(one.position()).set(other.position());
    }
  }

  private void place(int position) {
    if (!reached.get(position)) {
      reached.set(position);
      predecessors.get(position).stream().forEach(this::place);
      order.add(steps.get(position));
    }
  }
}
