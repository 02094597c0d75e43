package dev.gavel.scheduler.analysis;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.scheduler.graph.Digraph;
import dev.gavel.scheduler.graph.IntList;
import dev.gavel.scheduler.graph.StrongComponents;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.CallNotes;
import dev.gavel.scheduler.model.Conflicts;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Directives;
import dev.gavel.scheduler.model.Obstacle;
import dev.gavel.scheduler.model.PairSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Makes the orderings acyclic, by turning some of them into conflicts. */
public final class BreakOrderingCycles {
  /** The links of a cycle for which a warning shows the calls. */
  private static final int MOST_EXPLAINED = 3;

  private final Design design;
  private final PairSet composedBefore;
  private final Conflicts conflicts;
  private final CallNotes notes;
  private final Diagnostics diagnostics;

  /** From each activity to those that had to precede it before this round's cuts. */
  private final Digraph links;

  private final BitSet leadsToCycle = new BitSet();

  private BreakOrderingCycles(
      Design design,
      Directives directives,
      Conflicts conflicts,
      CallNotes notes,
      Diagnostics diagnostics) {
    this.design = design;
    this.notes = notes;
    this.composedBefore = directives.composedBefore();
    this.conflicts = conflicts;
    this.diagnostics = diagnostics;
    this.links = new Digraph(design.size());
    for (int activity = 0; activity < design.size(); activity++) {
      for (int later : directives.directSuccessors(activity, conflicts::after)) {
        links.addEdge(later, activity);
      }
    }
  }

  /** Adds to {@code conflicts}. */
  public static void run(
      Design design,
      Directives directives,
      Conflicts conflicts,
      CallNotes notes,
      Diagnostics diagnostics) {
    boolean hadCycle = true;
    // A walk enters each activity once, so it can miss a cycle; the next round finds it.
    while (hadCycle) {
      hadCycle =
          new BreakOrderingCycles(design, directives, conflicts, notes, diagnostics).cutCycles();
    }
  }

  private boolean cutCycles() {
    int cuts = 0;
    for (int[] component : StrongComponents.of(links)) {
      int start = component[0];
      if (component.length > 1 || anyLeadsToCycle(links.successors(start))) {
        for (int member : component) {
          leadsToCycle.set(member);
        }
        BitSet claimed = new BitSet();
        claimed.set(start);
        cuts += walk(start, claimed, new BitSet(), new ArrayList<>());
      }
    }
    return cuts > 0;
  }

  private boolean anyLeadsToCycle(IntList activities) {
    for (int i = 0; i < activities.size(); i++) {
      if (leadsToCycle.get(activities.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Returns how many links lead back onto the path. */
  private int walk(int activity, BitSet claimed, BitSet onPath, List<Integer> path) {
    onPath.set(activity);
    path.add(activity);
    int cuts = 0;
    List<Integer> mine = new ArrayList<>();
    for (int predecessor : links.successors(activity).toArray()) {
      if (onPath.get(predecessor)) {
        cut(predecessor, path);
        cuts++;
      } else if (!claimed.get(predecessor) && leadsToCycle.get(predecessor)) {
        claimed.set(predecessor);
        mine.add(predecessor);
      }
    }
    for (int predecessor : mine) {
      cuts += walk(predecessor, claimed, onPath, path);
    }
    path.remove(path.size() - 1);
    onPath.clear(activity);
    return cuts;
  }

  private void cut(int start, List<Integer> path) {
    List<Integer> cycle = new ArrayList<>(path.subList(path.indexOf(start) + 1, path.size()));
    cycle.add(start);
    Collections.reverse(cycle);
    // A sequence has no cycle of its own, so some link leaves it, and that is the one to cut.
    while (composedBefore.contains(cycle.get(0), cycle.get(1))) {
      Collections.rotate(cycle, -1);
    }
    int earlier = cycle.get(0);
    int later = cycle.get(1);
    if (conflicts.conflict(earlier, later)) {
      return;
    }
    conflicts.forbid(earlier, later, Obstacle.Imposed.CYCLE);
    Activity first = design.activity(earlier);
    Diagnostic warning =
        ScheduleFault.ORDERING_CYCLE
            .at(Severity.WARNING, first.span(), first, design.activity(later))
            .withNote(
                "each must execute before the next: " + design.describe(cycle) + ", " + first);
    for (int i = 0; i < Math.min(cycle.size(), MOST_EXPLAINED); i++) {
      warning = notes.whyNotBefore(warning, cycle.get((i + 1) % cycle.size()), cycle.get(i));
    }
    diagnostics.report(warning);
  }
}
