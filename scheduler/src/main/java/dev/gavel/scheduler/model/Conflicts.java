package dev.gavel.scheduler.model;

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
  /** For each activity, those that it cannot precede. */
  private final List<BitSet> cannotPrecede = new ArrayList<>();

  /** The same pairs, by their second. */
  private final List<BitSet> cannotFollow = new ArrayList<>();

  /** The reasons other than {@link Obstacle.Imposed#SEQUENCE}, which can hold for most pairs. */
  private final List<Map<Integer, Obstacle>> obstacles = new ArrayList<>();

  public Conflicts(int activities) {
    for (int i = 0; i < activities; i++) {
      cannotPrecede.add(new BitSet());
      cannotFollow.add(new BitSet());
      obstacles.add(new HashMap<>());
    }
  }

  /** The first reason given for a pair is the one kept. */
  public void forbid(int first, int second, Obstacle reason) {
    if (!forbids(first, second) && !reason.equals(Obstacle.Imposed.SEQUENCE)) {
      obstacles.get(first).put(second, reason);
    }
    cannotPrecede.get(first).set(second);
    cannotFollow.get(second).set(first);
  }

  /** Forbids each activity to execute before one of an earlier group. The groups are disjoint. */
  public void keepInSequence(List<BitSet> groups) {
    BitSet earlier = new BitSet();
    BitSet later = new BitSet();
    groups.forEach(later::or);
    for (BitSet group : groups) {
      later.andNot(group);
      for (int activity : PairSet.listOf(group)) {
        cannotPrecede.get(activity).or(earlier);
        cannotFollow.get(activity).or(later);
      }
      earlier.or(group);
    }
  }

  /** Returns null if {@code first} may execute before {@code second}. */
  public @Nullable Obstacle obstacle(int first, int second) {
    return forbids(first, second)
        ? obstacles.get(first).getOrDefault(second, Obstacle.Imposed.SEQUENCE)
        : null;
  }

  public boolean forbids(int first, int second) {
    return cannotPrecede.get(first).get(second);
  }

  public boolean conflict(int one, int other) {
    return forbids(one, other) && forbids(other, one);
  }

  /** The activities that never fire with {@code activity}, in ascending order. */
  public List<Integer> rivals(int activity) {
    BitSet rivals = (BitSet) cannotPrecede.get(activity).clone();
    rivals.and(cannotFollow.get(activity));
    return PairSet.listOf(rivals);
  }

  /** The activities that must execute before {@code activity}, in ascending order. */
  public List<Integer> predecessors(int activity) {
    return PairSet.listOf(before(activity));
  }

  /** The activities that must execute before {@code activity}, as a copy. */
  public BitSet before(int activity) {
    return without(cannotPrecede.get(activity), cannotFollow.get(activity));
  }

  /** The activities that must execute after {@code activity}, as a copy. */
  public BitSet after(int activity) {
    return without(cannotFollow.get(activity), cannotPrecede.get(activity));
  }

  private static BitSet without(BitSet all, BitSet some) {
    BitSet rest = (BitSet) all.clone();
    rest.andNot(some);
    return rest;
  }
}
