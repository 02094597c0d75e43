package dev.gavel.verify.validate;

import dev.gavel.verify.simulate.Bits;
import dev.gavel.verify.simulate.Signal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where the Verilog holds one value of the rules' state. */
interface Location {
  /** Returns null while it holds nothing, as an empty slot of a FIFO does. */
  @Nullable Bits read();

  /** Replaces the value, if it is stored as it is read. */
  default void write(Bits value) {}

  /** One word of a signal. */
  record Word(Signal signal, int index) implements Location {
    @Override
    public Bits read() {
      return signal.get(index);
    }

    @Override
    public void write(Bits value) {
      signal.set(index, value);
    }
  }

  /** The low bits of a word. */
  record Part(Signal signal, int index, int width) implements Location {
    @Override
    public Bits read() {
      return signal.get(index).slice(0, width);
    }

    @Override
    public void write(Bits value) {
      signal.set(index, signal.get(index).with(0, value));
    }
  }

  /** A place that differs from cycle to cycle, and in some is nowhere. */
  record Moving(Supplier<@Nullable Location> now) implements Location {
    @Override
    public @Nullable Bits read() {
      Location location = now.get();
      return location == null ? null : location.read();
    }

    @Override
    public void write(Bits value) {
      Location location = now.get();
      if (location != null) {
        location.write(value);
      }
    }
  }
}
