package dev.gavel.scheduler.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A set of ordered pairs of activities. Attributes can relate thousands of rules to each other. */
public final class PairSet {
  private final Map<Integer, BitSet> rows = new HashMap<>();

  public void add(int first, int second) {
    row(first).set(second);
  }

  public void addAll(int first, BitSet seconds) {
    row(first).or(seconds);
  }

  /** Removes the pairs of {@code other}, both ways round. */
  public void removeRelated(PairSet other) {
    for (Map.Entry<Integer, BitSet> row : rows.entrySet()) {
      for (int second : listOf(row.getValue())) {
        if (other.contains(row.getKey(), second) || other.contains(second, row.getKey())) {
          row.getValue().clear(second);
        }
      }
    }
  }

  public boolean contains(int first, int second) {
    BitSet row = rows.get(first);
    return row != null && row.get(second);
  }

  /** The activities paired with {@code first}, as a copy. */
  public BitSet secondsOf(int first) {
    BitSet row = rows.get(first);
    return row == null ? new BitSet() : (BitSet) row.clone();
  }

  /** The activities paired with {@code first}, in ascending order. */
  public List<Integer> after(int first) {
    return listOf(secondsOf(first));
  }

  public static List<Integer> listOf(BitSet set) {
    List<Integer> members = new ArrayList<>();
    for (int i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
      members.add(i);
    }
    return members;
  }

  private BitSet row(int first) {
    return rows.computeIfAbsent(first, absent -> new BitSet());
  }
}
