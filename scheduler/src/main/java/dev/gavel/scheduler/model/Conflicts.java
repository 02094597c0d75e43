package dev.gavel.scheduler.model;

import dev.gavel.ir.diag.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Which activities cannot execute before which. Forbidden both ways round is a conflict; one way is
 * an ordering.
 */
public final class Conflicts {
  private final List<SortedMap<Integer, Obstacle>> obstacles = new ArrayList<>();

  public Conflicts(int activities) {
    for (int i = 0; i < activities; i++) {
      obstacles.add(new TreeMap<>());
    }
  }

  public Conflicts copy() {
    Conflicts copy = new Conflicts(0);
    for (SortedMap<Integer, Obstacle> row : obstacles) {
      copy.obstacles.add(new TreeMap<>(row));
    }
    return copy;
  }

  /** The first reason given for a pair is the one kept. */
  public void forbid(int first, int second, Obstacle reason) {
    obstacles.get(first).putIfAbsent(second, reason);
  }

  /** Returns null if {@code first} may execute before {@code second}. */
  public @Nullable Obstacle obstacle(int first, int second) {
    return obstacles.get(first).get(second);
  }

  public boolean forbids(int first, int second) {
    return obstacle(first, second) != null;
  }

  public boolean conflict(int one, int other) {
    return forbids(one, other) && forbids(other, one);
  }

  /** The activities that never fire with {@code activity}, in ascending order. */
  public List<Integer> rivals(int activity) {
    return forbidden(activity, true);
  }

  /** The activities that must execute before {@code activity}, in ascending order. */
  public List<Integer> predecessors(int activity) {
    return forbidden(activity, false);
  }

  private List<Integer> forbidden(int activity, boolean bothWays) {
    List<Integer> found = new ArrayList<>();
    for (int other : obstacles.get(activity).keySet()) {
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
