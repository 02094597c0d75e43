package dev.gavel.verify.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The storage of a net, a variable or a memory. All but a memory have just word 0. */
public final class Signal {
  private final Agenda agenda;
  private final Bits[] words;
  private final long firstIndex;
  private final BitSet changed = new BitSet(0);
  final List<Driver> readers = new ArrayList<>(2);
  final List<Driver> writers = new ArrayList<>(1);

  Signal(Agenda agenda, int width, int size, long firstIndex) {
    this.agenda = agenda;
    this.firstIndex = firstIndex;
    words = new Bits[size];
    Arrays.fill(words, Bits.unknown(width));
  }

  public int width() {
    return words[0].width();
  }

  /** The number of words. */
  public int size() {
    return words.length;
  }

  /** The index in the Verilog of word 0. */
  public long firstIndex() {
    return firstIndex;
  }

  public Bits get() {
    return words[0];
  }

  public Bits get(int word) {
    return words[word];
  }

  /** Stores a word. The logic that reads it follows at the next {@link Simulation#settle}. */
  public void set(int word, Bits value) {
    if (!value.equals(words[word])) {
      words[word] = value;
      changed.set(word);
      agenda.wake(readers);
    }
  }

  /** The words that have changed since the last call. */
  public BitSet takeChanges() {
    BitSet taken = (BitSet) changed.clone();
    changed.clear();
    return taken;
  }
}
