package dev.gavel.scheduler.pipelined;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Divides items into the fewest groups in which no two clash. The search starts from the first-fit
 * answer and is cut off after a fixed number of steps, so it is exact for small problems only.
 *
 * @param <T> the type of the items
 */
final class Colouring<T> {
  private static final int STEP_LIMIT = 200_000;

  private final List<T> items;
  private final boolean[][] clashes;
  private final int[] colours;
  private int[] best;
  private int bestCount;
  private int steps;

  private Colouring(List<T> items, BiPredicate<T, T> clash) {
    this.items = items;
    this.clashes = new boolean[items.size()][];
    for (int i = 0; i < items.size(); i++) {
      clashes[i] = new boolean[i];
      for (int j = 0; j < i; j++) {
        clashes[i][j] = clash.test(items.get(j), items.get(i));
      }
    }
    this.colours = new int[items.size()];
    this.best = colours;
    this.bestCount = items.size() + 1;
  }

  /** The groups, and the items within each, keep the order of {@code items}. */
  static <T> List<List<T>> of(List<T> items, BiPredicate<T, T> clash) {
    Colouring<T> colouring = new Colouring<>(items, clash);
    colouring.extend(0, 0);
    List<List<T>> groups = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      if (colouring.best[i] == groups.size()) {
        groups.add(new ArrayList<>());
      }
      groups.get(colouring.best[i]).add(items.get(i));
    }
    return groups;
  }

  private void extend(int next, int used) {
    if (next == items.size()) {
      best = colours.clone();
      bestCount = used;
      return;
    }
    for (int colour = 0; colour <= used && Math.max(used, colour + 1) < bestCount; colour++) {
      if (steps++ > STEP_LIMIT && bestCount <= items.size()) {
        return;
      }
      if (isFree(next, colour)) {
        colours[next] = colour;
        extend(next + 1, Math.max(used, colour + 1));
      }
    }
  }

  private boolean isFree(int item, int colour) {
    for (int earlier = 0; earlier < item; earlier++) {
      if (clashes[item][earlier] && colours[earlier] == colour) {
        return false;
      }
    }
    return true;
  }
}
