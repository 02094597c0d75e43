package dev.gavel.verify.validate;

import dev.gavel.verify.interpret.State;
import dev.gavel.verify.interpret.Tick;
import dev.gavel.verify.interpret.Unspecified;
import dev.gavel.verify.model.Primitive;
import dev.gavel.verify.simulate.Bits;
import dev.gavel.verify.simulate.Signal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Compares the interpreter's state with the Verilog's, and makes the two equal where they may be.
 */
final class StateComparison {
  private final StateMap map;
  private final State state;
  private final Map<String, List<Integer>> copiesOfMemory = new HashMap<>();

  /** The words that either side has written in this cycle; the others are equal already. */
  private final Set<Word> touched = new LinkedHashSet<>();

  /** A word, counted from 0, of one of {@link StateMap#memories}. */
  private record Word(int memory, int index) {}

  StateComparison(StateMap map, State state) {
    this.map = map;
    this.state = state;
    for (int i = 0; i < map.memories.size(); i++) {
      String name = map.memories.get(i).model().name();
      copiesOfMemory.computeIfAbsent(name, unused -> new ArrayList<>()).add(i);
    }
  }

  /** Notes which words the Verilog has changed since the last call. */
  void beginCycle() {
    touched.clear();
    Map<Signal, BitSet> changes = new HashMap<>();
    for (int i = 0; i < map.memories.size(); i++) {
      StateMap.Memory memory = map.memories.get(i);
      BitSet changed = changes.computeIfAbsent(memory.words(), Signal::takeChanges);
      int end = memory.base() + memory.size();
      for (int at = changed.nextSetBit(memory.base());
          at >= 0 && at < end;
          at = changed.nextSetBit(at + 1)) {
        touched.add(new Word(i, at - memory.base()));
      }
    }
  }

  void noteWrites(Tick tick) {
    for (Tick.Write write : tick.writes()) {
      int index = write.address().subtract(write.memory().first()).intValue();
      for (int copy : copiesOfMemory.getOrDefault(write.memory().name(), List.of())) {
        touched.add(new Word(copy, index));
      }
    }
  }

  /** As {@link #observe}, for the variables that the reset gives a value. */
  List<Observation> observeReset(Set<Object> subjects) {
    List<Observation> seen = new ArrayList<>();
    for (StateMap.Variable variable : map.variables) {
      if (variable.element().isReset() && variable.model().reset() != null) {
        observe(variable, "after the reset", subjects, seen);
      }
    }
    return seen;
  }

  /** Adds to {@code seen} each value in which the sides differ, or that is among the subjects. */
  void observe(String when, Set<Object> subjects, List<Observation> seen) {
    map.variables.forEach(variable -> observe(variable, when, subjects, seen));
    for (Word word : touched) {
      StateMap.Memory memory = map.memories.get(word.memory);
      Bits verilog = memory.at(word.index).read();
      BigInteger rules = valueOf(memory, word.index);
      if (verilog != null && (differ(verilog, rules) || subjects.contains(word))) {
        String name = "`" + memory.model().name() + "[" + memory.address(word.index) + "]`";
        seen.add(
            Observation.of(
                word,
                verilog,
                rules,
                when,
                name,
                memory.model().type(),
                memory.element().instance().span()));
      }
    }
  }

  private void observe(
      StateMap.Variable variable, String when, Set<Object> subjects, List<Observation> seen) {
    Primitive.Variable model = variable.model();
    Bits verilog = variable.location().read();
    BigInteger rules = state.get(model);
    if (verilog != null && (differ(verilog, rules) || subjects.contains(model.value()))) {
      String name = "`" + model.name() + "`";
      seen.add(
          Observation.of(
              model.value(),
              verilog,
              rules,
              when,
              name,
              model.type(),
              variable.element().instance().span()));
    }
  }

  /** Takes all the Verilog's state, as when what has no reset holds whatever it happens to. */
  void adoptEverything() {
    adoptChanges();
    for (StateMap.Memory memory : map.memories) {
      for (int index = 0; index < memory.size(); index++) {
        adopt(memory, index);
      }
    }
    map.memories.forEach(memory -> memory.words().takeChanges());
    adoptArbitrary();
  }

  /** Once the sides are known to differ only in unspecified bits, takes the Verilog's choice. */
  void adoptChanges() {
    map.variables.forEach(this::adopt);
    touched.forEach(word -> adopt(map.memories.get(word.memory), word.index));
  }

  void adoptArbitrary() {
    map.arbitrary.forEach(this::adopt);
  }

  private void adopt(StateMap.Variable variable) {
    Primitive.Variable model = variable.model();
    reconcile(variable.location(), state.get(model), value -> state.set(model, value));
  }

  private void adopt(StateMap.Memory memory, int index) {
    reconcile(
        memory.at(index),
        valueOf(memory, index),
        value -> state.setWord(memory.model(), memory.address(index), value));
  }

  /** The Verilog gives the bits that it knows, and the rules give the others. */
  private static void reconcile(Location location, BigInteger rules, Consumer<BigInteger> store) {
    Bits verilog = location.read();
    if (verilog != null && differ(verilog, rules)) {
      BigInteger both = verilog.ones().or(rules.and(verilog.unknown()));
      location.write(Bits.of(verilog.width(), both));
      if (!both.equals(rules)) {
        store.accept(both);
      }
    }
  }

  private BigInteger valueOf(StateMap.Memory memory, int index) {
    BigInteger address = memory.address(index);
    BigInteger stored = state.words(memory.model()).get(address);
    return stored != null ? stored : Unspecified.PATTERN.word(memory.model(), address);
  }

  private static boolean differ(Bits verilog, BigInteger rules) {
    return !verilog.isKnown() || !verilog.ones().equals(rules);
  }
}
