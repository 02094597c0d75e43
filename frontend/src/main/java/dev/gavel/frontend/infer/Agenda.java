package dev.gavel.frontend.infer;

import dev.gavel.frontend.types.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Work that waits for inference variables to be solved, in the order in which it arose. Recent
 * items are taken by their time; an older one is made recent again when its variable is solved.
 */
final class Agenda<T> {
  private static final class Entry<T> {
    final T item;
    final int time;
    boolean taken;

    Entry(T item, int time) {
      this.item = item;
      this.time = time;
    }
  }

  private final List<Entry<T>> entries = new ArrayList<>();
  private final Map<Type.Meta, List<Entry<T>>> watchers = new HashMap<>();

  /** Adds an item, which counts as no older than any that is already here. */
  void add(T item, int time, Collection<Type.Meta> awaited) {
    int latest = entries.isEmpty() ? time : Math.max(time, entries.get(entries.size() - 1).time);
    Entry<T> entry = new Entry<>(item, latest);
    entries.add(entry);
    for (Type.Meta meta : awaited) {
      watchers.computeIfAbsent(meta, unused -> new ArrayList<>()).add(entry);
    }
  }

  /** Removes and returns the items of {@code time} or later. */
  List<T> takeSince(int time) {
    int first = entries.size();
    while (first > 0 && entries.get(first - 1).time >= time) {
      first--;
    }
    List<Entry<T>> recent = entries.subList(first, entries.size());
    List<T> items = new ArrayList<>(recent.size());
    for (Entry<T> entry : recent) {
      if (!entry.taken) {
        entry.taken = true;
        items.add(entry.item);
      }
    }
    recent.clear();
    return items;
  }

  /** Moves what awaited {@code solved} to {@code time}, and returns whether there was anything. */
  boolean wake(Type.Meta solved, int time) {
    List<Entry<T>> watching = watchers.remove(solved);
    boolean woken = false;
    for (Entry<T> entry : watching == null ? List.<Entry<T>>of() : watching) {
      if (!entry.taken) {
        entry.taken = true;
        add(entry.item, time, List.of());
        woken = true;
      }
    }
    return woken;
  }
}
