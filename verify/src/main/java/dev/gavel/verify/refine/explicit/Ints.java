package dev.gavel.verify.refine.explicit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing list of ints, which is also a key once it has stopped changing. */
final class Ints {
  private int[] items;
  private int size;

  Ints() {
    this.items = new int[4];
  }

  /** Takes over the array. */
  Ints(int... items) {
    this.items = items;
    this.size = items.length;
  }

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2 + 1);
    }
    items[size++] = item;
  }

  int get(int index) {
    return items[index];
  }

  void set(int index, int item) {
    items[index] = item;
  }

  int size() {
    return size;
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  Ints sorted() {
    int[] copy = toArray();
    Arrays.sort(copy);
    return new Ints(copy);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ints that && Arrays.equals(items, 0, size, that.items, 0, that.size);
  }

  /** {@link Arrays#hashCode(int[])} collides badly on small numbers. */
  @Override
  public int hashCode() {
    int hash = 0;
    for (int i = 0; i < size; i++) {
      hash = (hash + items[i]) * 0x9E3779B1;
      hash ^= hash >>> 15;
    }
    return hash;
  }
}
