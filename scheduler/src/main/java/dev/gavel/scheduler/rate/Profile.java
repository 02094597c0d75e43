package dev.gavel.scheduler.rate;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The values of some one-bit signals of a module, in each cycle of a simulation.
 *
 * @param signals by name; a port of a child is {@code child.PORT}
 */
record Profile(int cycles, Map<String, BitSet> signals) {
  static final Profile NONE = new Profile(0, Map.of());

  /**
   * Returns how often a signal is set among the cycles in which all the {@code given} ones are, if
   * there are any such. A given signal that was not recorded is ignored.
   */
  OptionalDouble rate(String signal, List<String> given) {
    BitSet values = signals.get(signal);
    BitSet counted = new BitSet();
    counted.set(0, cycles);
    for (String condition : given) {
      counted.and(signals.getOrDefault(condition, counted));
    }
    int total = counted.cardinality();
    if (values == null || total == 0) {
      return OptionalDouble.empty();
    }
    counted.and(values);
    return OptionalDouble.of(counted.cardinality() / (double) total);
  }
}
