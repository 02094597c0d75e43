package dev.gavel.verify.refine.explicit;

import dev.gavel.verify.refine.explicit.Partial.Source;
import dev.gavel.verify.refine.machine.Budget;
import dev.gavel.verify.refine.machine.Label;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Move;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The two state spaces of a check, with one numbering of labels, and the moves of sets. */
final class Spaces {
  static final int SILENT = 0;

  final Numbering<Label> labels = new Numbering<>();
  final StateSpace impl;
  final StateSpace spec;
  private final Set<String> valueMethods;
  private final Budget budget;

  Spaces(Machine impl, Set<Source> inImpl, Machine spec, Set<Source> inSpec, Budget budget) {
    labels.number(Label.SILENT);
    this.impl = new StateSpace(impl, inImpl, labels, budget);
    this.spec = new StateSpace(spec, inSpec, labels, budget);
    this.valueMethods =
        impl.moves().stream()
            .filter(Move::isValueMethod)
            .map(Move::name)
            .collect(Collectors.toSet());
    this.budget = budget;
  }

  boolean isValueMethod(int label) {
    return valueMethods.contains(labels.get(label).method());
  }

  /** Where one step with this label takes the specification. */
  Ints step(Ints states, int label) {
    Ints targets = new Ints();
    for (int i = 0; i < states.size(); i++) {
      spec.from(states.get(i), labels.get(label)).addTargets(label, targets);
    }
    return targets;
  }

  /** Where any number of silent rules take the specification, nearest first. */
  Ints closure(Ints states) {
    budget.checkTime();
    Set<Integer> seen = new HashSet<>();
    Ints reached = new Ints();
    for (Ints layer = states; layer.size() > 0; ) {
      Ints fresh = new Ints();
      for (int i = 0; i < layer.size(); i++) {
        if (seen.add(layer.get(i))) {
          fresh.add(layer.get(i));
          reached.add(layer.get(i));
        }
      }
      layer = step(fresh, SILENT);
    }
    return reached;
  }

  /** What the specification can do in any of these states in place of a step that it lacks. */
  List<Label> alternatives(Ints states, int label) {
    Set<Integer> found = new TreeSet<>();
    for (int i = 0; i < states.size(); i++) {
      Edges edges = spec.from(states.get(i), labels.get(label));
      for (int edge = 0; edge < edges.size(); edge++) {
        if (labels.get(edges.label(edge)).isAlternativeTo(labels.get(label))) {
          found.add(edges.label(edge));
        }
      }
    }
    List<Label> alternatives = new ArrayList<>();
    found.forEach(number -> alternatives.add(labels.get(number)));
    return alternatives;
  }
}
