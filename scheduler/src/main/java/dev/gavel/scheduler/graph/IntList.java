package dev.gavel.scheduler.graph;

import java.util.Arrays;

/** A growable list of ints; graphs here can have millions of edges. */
public final class IntList {
  private static final int[] EMPTY = new int[0];

  private int[] items = EMPTY;
  private int size;

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, Math.max(4, size * 2));
    }
    items[size++] = item;
  }

  public int get(int index) {
    return items[index];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int last() {
    return items[size - 1];
  }

  public int removeLast() {
    return items[--size];
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  public int[] sorted() {
    int[] copy = toArray();
    Arrays.sort(copy);
    return copy;
  }
}
