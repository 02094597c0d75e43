package dev.gavel.verify.interpret;

import dev.gavel.verify.flat.Element;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.model.Primitive;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stored values of a design's variables and memories, as the current cycle found them. */
public final class State {
  private final int[] slotOfLeaf;
  private final BigInteger[] values;
  private final Map<String, Map<BigInteger, BigInteger>> memories = new HashMap<>();

  /** The memories that no snapshot shares, and which can therefore be written in place. */
  private final Set<String> unshared = new HashSet<>();

  private long version;

  /** An immutable copy, equal to another that holds the same. Memories are copied lazily. */
  public record Snapshot(List<BigInteger> values, Map<String, Map<BigInteger, BigInteger>> words) {}

  State(FlatDesign design) {
    slotOfLeaf = new int[design.exprs().size()];
    Arrays.fill(slotOfLeaf, -1);
    int count = 0;
    for (Element element : design.elements()) {
      for (Primitive.Variable variable : element.primitive().variables()) {
        slotOfLeaf[variable.value().id()] = count++;
      }
      element.primitive().memories().forEach(memory -> memories.put(memory.name(), Map.of()));
    }
    values = new BigInteger[count];
    Arrays.fill(values, BigInteger.ZERO);
  }

  public BigInteger get(Primitive.Variable variable) {
    return values[slotOfLeaf[variable.value().id()]];
  }

  public void set(Primitive.Variable variable, BigInteger value) {
    values[slotOfLeaf[variable.value().id()]] = value;
    version++;
  }

  /** The words that have been loaded or written, by address, in no order. */
  public Map<BigInteger, BigInteger> words(Primitive.Memory memory) {
    return Collections.unmodifiableMap(Objects.requireNonNull(memories.get(memory.name())));
  }

  public void setWord(Primitive.Memory memory, BigInteger address, BigInteger value) {
    if (unshared.add(memory.name())) {
      memories.put(memory.name(), new HashMap<>(words(memory)));
    }
    Objects.requireNonNull(memories.get(memory.name())).put(address, value);
    version++;
  }

  void setWords(Primitive.Memory memory, Map<BigInteger, BigInteger> words) {
    memories.put(memory.name(), words);
    unshared.remove(memory.name());
    version++;
  }

  public Snapshot snapshot() {
    unshared.clear();
    return new Snapshot(
        Collections.unmodifiableList(new ArrayList<>(Arrays.asList(values))), Map.copyOf(memories));
  }

  public void restore(Snapshot snapshot) {
    Arrays.setAll(values, snapshot.values()::get);
    memories.putAll(snapshot.words());
    unshared.clear();
    version++;
  }

  /** Returns null if the node with this id is not a variable. */
  @Nullable BigInteger ofLeaf(int id) {
    return id < slotOfLeaf.length && slotOfLeaf[id] >= 0 ? values[slotOfLeaf[id]] : null;
  }

  /** Changes whenever any value may have. */
  long version() {
    return version;
  }
}
