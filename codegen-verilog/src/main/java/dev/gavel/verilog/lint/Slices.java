package dev.gavel.verilog.lint;

import dev.gavel.verilog.elaborate.Access;
import dev.gavel.verilog.elaborate.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Things that belong to slices of signals, found by the bits that they overlap. */
final class Slices<T> {
  private final Map<Symbol, Shelf<T>> shelves = new HashMap<>();

  private record Entry<T>(Access slice, T value) {}

  /** The entries of one symbol by their lowest bit, and the width of the widest. */
  private static final class Shelf<T> {
    final NavigableMap<Integer, List<Entry<T>>> byLowBit = new TreeMap<>();
    int widest;
  }

  void add(Access slice, T value) {
    Shelf<T> shelf = shelves.computeIfAbsent(slice.symbol(), unused -> new Shelf<>());
    shelf
        .byLowBit
        .computeIfAbsent(slice.low(), unused -> new ArrayList<>())
        .add(new Entry<>(slice, value));
    shelf.widest = Math.max(shelf.widest, slice.width());
  }

  Stream<T> overlapping(Access slice) {
    Shelf<T> shelf = shelves.get(slice.symbol());
    return shelf == null
        ? Stream.empty()
        : shelf
            .byLowBit
            .subMap(slice.low() - shelf.widest, false, slice.high(), true)
            .values()
            .stream()
            .flatMap(List::stream)
            .filter(entry -> entry.slice.overlaps(slice))
            .map(Entry::value);
  }
}
