package dev.gavel.verify.refine.explicit;

import java.util.Arrays;

/** The distinct steps from one state, sorted by the number of their label. */
final class Edges {
  static final Edges NONE = new Edges(new Ints());

  private final long[] packed;

  /** Takes a label and a target in turn. */
  Edges(Ints pairs) {
    long[] all = new long[pairs.size() / 2];
    for (int i = 0; i < all.length; i++) {
      all[i] = (long) pairs.get(2 * i) << Integer.SIZE | pairs.get(2 * i + 1);
    }
    Arrays.sort(all);
    int distinct = 0;
    for (long edge : all) {
      if (distinct == 0 || edge != all[distinct - 1]) {
        all[distinct++] = edge;
      }
    }
    this.packed = Arrays.copyOf(all, distinct);
  }

  int size() {
    return packed.length;
  }

  int label(int edge) {
    return (int) (packed[edge] >>> Integer.SIZE);
  }

  int target(int edge) {
    return (int) packed[edge];
  }

  /** Adds the targets of the steps that have this label. */
  void addTargets(int label, Ints targets) {
    int found = Arrays.binarySearch(packed, (long) label << Integer.SIZE);
    for (int i = found < 0 ? -found - 1 : found; i < packed.length && label(i) == label; i++) {
      targets.add(target(i));
    }
  }
}
