package dev.gavel.verify.simulate;

import dev.gavel.ir.source.Span;
import java.util.List;
import java.util.function.Supplier;

/** An {@code always} block that starts on edges. */
record ClockedProcess(List<Edge> edges, Runnable body, Span span) {

  /** Watches the lowest bit of a signal. */
  static final class Edge {
    private static final int UNKNOWN_LEVEL = 1;

    private final Supplier<Bits> signal;
    private final boolean rising;

    /** From 0 to 2 with unknown between, since a change from or to unknown is an edge too. */
    private int level = UNKNOWN_LEVEL;

    Edge(Supplier<Bits> signal, boolean rising) {
      this.signal = signal;
      this.rising = rising;
    }

    private boolean hasCome() {
      Bits bit = signal.get().slice(0, 1);
      int before = level;
      level = bit.isTrue() ? 2 : bit.isKnown() ? 0 : UNKNOWN_LEVEL;
      return rising ? level > before : level < before;
    }
  }

  /** Whether one of its edges has come since the last call. */
  boolean isTriggered() {
    boolean triggered = false;
    for (Edge edge : edges) {
      triggered |= edge.hasCome();
    }
    return triggered;
  }
}
