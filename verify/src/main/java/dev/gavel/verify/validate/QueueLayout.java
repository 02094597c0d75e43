package dev.gavel.verify.validate;

import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.rules.Instance;
import dev.gavel.verify.simulate.Bits;
import dev.gavel.verify.simulate.ModuleInstance;
import dev.gavel.verify.simulate.Signal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How one of the Verilog's FIFOs holds its elements.
 *
 * @param control the registers from which {@code count} follows
 * @param slot where each element is, from the oldest on; asked only of a FIFO with data
 */
record QueueLayout(List<Signal> control, IntSupplier count, IntFunction<Location> slot) {

  /** Returns null if the Verilog does not have the FIFO. */
  static @Nullable QueueLayout of(Instance fifo, ModuleView view) {
    ModuleInstance cell = view.cell(fifo.name());
    if (cell == null) {
      return view.register(fifo, "$full_0") == null ? null : staged(fifo, view);
    }
    Signal counter = cell.signal("count");
    Signal occupied = cell.signal("occupied");
    if (counter != null || occupied != null) {
      Signal count = counter != null ? counter : signal(cell, "occupied");
      return new QueueLayout(List.of(count), () -> number(count), index -> word(cell, "head", 0));
    }
    return cell.signal("ring") == null ? pair(cell) : ring(cell);
  }

  private static QueueLayout staged(Instance fifo, ModuleView view) {
    List<Signal> full = new ArrayList<>();
    List<@Nullable Signal> data = new ArrayList<>();
    for (Signal flag = view.register(fifo, "$full_0");
        flag != null;
        flag = view.register(fifo, "$full_" + full.size())) {
      data.add(view.register(fifo, "$data_" + full.size()));
      full.add(flag);
    }
    return new QueueLayout(
        full,
        () -> full.stream().mapToInt(QueueLayout::number).sum(),
        index -> {
          Signal slot = data.get(index);
          return slot == null ? () -> null : new Location.Word(slot, 0);
        });
  }

  private static QueueLayout pair(ModuleInstance cell) {
    Signal hasHead = signal(cell, "has_head");
    Signal hasRoom = signal(cell, "has_room");
    return new QueueLayout(
        List.of(hasHead, hasRoom),
        () -> number(hasHead) + 1 - number(hasRoom),
        index -> word(cell, index == 0 ? "head" : "second", 0));
  }

  private static QueueLayout ring(ModuleInstance cell) {
    Signal hasHead = signal(cell, "has_head");
    Signal inUse = signal(cell, "ring_in_use");
    Signal oldest = signal(cell, "oldest");
    Signal free = signal(cell, "free");
    int size = signal(cell, "ring").size();
    IntSupplier inRing = () -> Math.floorMod(number(free) - number(oldest) - 1, size) + 1;
    return new QueueLayout(
        List.of(hasHead, inUse, oldest, free),
        () -> number(hasHead) + number(inUse) * inRing.getAsInt(),
        index ->
            index == 0
                ? word(cell, "head", 0)
                : word(cell, "ring", (number(oldest) + index - 1) % size));
  }

  Location countAt(int width) {
    return () ->
        control.stream().allMatch(signal -> signal.get().isKnown())
            ? Bits.of(width, BigInteger.valueOf(count.getAsInt()))
            : Bits.unknown(width);
  }

  /** The element with this many before it, while there is one. */
  Location elementAt(int index) {
    return new Location.Moving(() -> index < count.getAsInt() ? slot.apply(index) : null);
  }

  /** What an unguarded {@code first} gives while there is no element. */
  Location staleHead() {
    return new Location.Moving(() -> count.getAsInt() == 0 ? slot.apply(0) : null);
  }

  private static int number(Signal signal) {
    return signal.get().ones().intValue();
  }

  private static Location word(ModuleInstance cell, String name, int index) {
    return new Location.Word(signal(cell, name), index);
  }

  static Signal signal(ModuleInstance cell, String name) {
    Signal signal = cell.signal(name);
    if (signal == null) {
      throw new InternalCompilerError("the primitive " + cell.module() + " has no " + name);
    }
    return signal;
  }
}
