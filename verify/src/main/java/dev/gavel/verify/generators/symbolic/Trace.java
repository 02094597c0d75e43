package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an evaluation met, and under which conditions. A shared value's trace is a part of that of
 * each of its uses, so what nothing uses is in no trace, as it is in no real elaboration.
 */
public final class Trace {
  /** An event, and a condition that holds whenever the real elaborator gets to it. */
  public record Occurrence(Event event, Term reach) {}

  private final int order;
  private final Term guard;
  private final List<Trace> parts;
  private final @Nullable Event event;

  /** {@code order} is larger than that of every part. */
  Trace(int order, Term guard, List<Trace> parts, @Nullable Event event) {
    this.order = order;
    this.guard = guard;
    this.parts = parts;
    this.event = event;
  }

  boolean isEmpty() {
    return event == null && parts.isEmpty();
  }

  /** Returns each event once, in the order in which they happened. */
  public List<Event> events() {
    List<Event> events = new ArrayList<>();
    for (Trace node : nodes()) {
      if (node.event != null) {
        events.add(node.event);
      }
    }
    return events;
  }

  /** Like {@link #events}, with the conditions that lead from the start of this trace to each. */
  public List<Occurrence> occurrences() {
    List<Trace> nodes = nodes();
    Map<Trace, List<Term>> ways = new HashMap<>();
    Deque<Occurrence> found = new ArrayDeque<>();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Trace node = nodes.get(i);
      List<Term> incoming = ways.remove(node);
      Term reach = incoming == null ? node.guard : either(incoming).and(node.guard);
      for (Trace part : node.parts) {
        ways.computeIfAbsent(part, unused -> new ArrayList<>()).add(reach);
      }
      if (node.event != null) {
        found.addFirst(new Occurrence(node.event, reach));
      }
    }
    return List.copyOf(found);
  }

  /** Joins conditions by "or", with what they share taken out in front. */
  private static Term either(List<Term> ways) {
    Term first = ways.get(0);
    if (ways.size() == 1) {
      return first;
    }
    Set<Term> common = new HashSet<>(first.conjuncts());
    ways.forEach(way -> common.retainAll(way.conjuncts()));
    List<Term> rests = new ArrayList<>();
    for (Term way : ways) {
      rests.add(
          way.terms().all(way.conjuncts().stream().filter(c -> !common.contains(c)).toList()));
    }
    return first.terms().all(common).and(first.terms().any(rests));
  }

  private List<Trace> nodes() {
    List<Trace> nodes = new ArrayList<>(List.of(this));
    Set<Trace> seen = new HashSet<>(nodes);
    for (int i = 0; i < nodes.size(); i++) {
      for (Trace part : nodes.get(i).parts) {
        if (seen.add(part)) {
          nodes.add(part);
        }
      }
    }
    nodes.sort(Comparator.comparingInt(node -> node.order));
    return nodes;
  }
}
