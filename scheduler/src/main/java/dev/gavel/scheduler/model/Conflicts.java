package dev.gavel.scheduler.model;

import dev.gavel.ir.diag.Diagnostic;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which activities cannot execute before which. Forbidden both ways round is a conflict; one way is
 * an ordering.
 */
public final class Conflicts {
  private final List<Map<Integer, Obstacle>> obstacles = new ArrayList<>();

  /** The same pairs, for quick tests. */
  private final List<BitSet> forbidden = new ArrayList<>();

  public Conflicts(int activities) {
    for (int i = 0; i < activities; i++) {
      obstacles.add(new HashMap<>());
      forbidden.add(new BitSet());
    }
  }

  public Conflicts copy() {
    Conflicts copy = new Conflicts(0);
    for (int i = 0; i < obstacles.size(); i++) {
      copy.obstacles.add(new HashMap<>(obstacles.get(i)));
      copy.forbidden.add((BitSet) forbidden.get(i).clone());
    }
    return copy;
  }

  /** The first reason given for a pair is the one kept. */
  public void forbid(int first, int second, Obstacle reason) {
    obstacles.get(first).putIfAbsent(second, reason);
    forbidden.get(first).set(second);
  }

  /** Returns null if {@code first} may execute before {@code second}. */
  public @Nullable Obstacle obstacle(int first, int second) {
    return obstacles.get(first).get(second);
  }

  public boolean forbids(int first, int second) {
    return forbidden.get(first).get(second);
  }

  public boolean conflict(int one, int other) {
    return forbids(one, other) && forbids(other, one);
  }

  /** The activities that never fire with {@code activity}, in ascending order. */
  public List<Integer> rivals(int activity) {
    return forbiddenFrom(activity, true);
  }

  /** The activities that must execute before {@code activity}, in ascending order. */
  public List<Integer> predecessors(int activity) {
    return forbiddenFrom(activity, false);
  }

  private List<Integer> forbiddenFrom(int activity, boolean bothWays) {
    List<Integer> found = new ArrayList<>();
    for (int other : PairSet.listOf(forbidden.get(activity))) {
      if (forbids(other, activity) == bothWays) {
        found.add(other);
      }
    }
    return found;
  }

  /** Adds a note for each order of two activities that is forbidden. */
  public Diagnostic explain(Diagnostic diagnostic, Design design, int one, int other) {
    return note(note(diagnostic, design, one, other), design, other, one);
  }

  private Diagnostic note(Diagnostic diagnostic, Design design, int first, int second) {
    Obstacle obstacle = obstacle(first, second);
    if (obstacle == null) {
      return diagnostic;
    }
    String pair = design.activity(first) + " cannot execute before " + design.activity(second);
    return diagnostic.withNote(pair + ": " + obstacle.explain());
  }
}
