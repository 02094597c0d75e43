package dev.gavel.verify.simulate;

import dev.gavel.verilog.elaborate.Origin;
import dev.gavel.verilog.elaborate.Range;
import dev.gavel.verilog.elaborate.Symbol;
import dev.gavel.verilog.width.Typed;
import java.math.BigInteger;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * The bits that a name and its selects stand for. Bits that are out of range, or at an unknown
 * index, read as unknown and ignore writes.
 *
 * @param word from 0, in a memory
 * @param low the place in that word of the lowest bit
 */
record Selection(Signal signal, LongSupplier word, LongSupplier low, int width) {
  /** An index that is outside every range, and far enough from overflow to compute with. */
  private static final long NOWHERE = Long.MIN_VALUE / 4;

  private static final int WIDEST_INDEX = 48;

  static Selection of(Typed reference, Terms terms) {
    Symbol symbol = terms.symbolOf(reference);
    Signal signal = terms.frame.signalOf(symbol);
    List<Typed> indices = reference.operands();
    int width = reference.self().width();
    int unpacked = symbol.unpacked();
    if (indices.size() < unpacked || indices.size() > unpacked + 1) {
      throw terms.refuse("a select of this shape");
    }
    LongSupplier word = () -> 0;
    if (unpacked > 0) {
      LongSupplier index = index(indices.get(0), terms);
      word = () -> index.getAsLong() - signal.firstIndex();
    }
    if (indices.size() == unpacked) {
      return new Selection(signal, word, () -> 0, width);
    }
    List<Range> ranges = symbol.dimensions();
    Range range = ranges.size() > unpacked ? ranges.get(unpacked) : new Range(0, 0);
    if (range.size() != signal.width()) {
      throw terms.refuse("a vector of several dimensions");
    }
    boolean descends = range.left() >= range.right();
    Origin.Select select = terms.originOf(reference).select();
    boolean startsAtTop =
        select == Origin.Select.RANGE
            || select == (descends ? Origin.Select.DOWN : Origin.Select.UP);
    long toLowest = startsAtTop ? width - 1 : 0;
    LongSupplier index = index(indices.get(unpacked), terms);
    LongSupplier low = () -> (descends ? 1 : -1) * (index.getAsLong() - range.right()) - toLowest;
    return new Selection(signal, word, low, width);
  }

  private static LongSupplier index(Typed index, Terms terms) {
    Supplier<Bits> value = terms.compile(index);
    boolean signed = index.inContext().signed();
    return () -> {
      Bits bits = value.get();
      BigInteger number = bits.number(signed);
      return bits.isKnown() && number.bitLength() <= WIDEST_INDEX ? number.longValue() : NOWHERE;
    };
  }

  Bits read() {
    long at = word.getAsLong();
    return contains(at) ? signal.get((int) at).slice(low.getAsLong(), width) : Bits.unknown(width);
  }

  /** Evaluates the indices now, and returns the write for whenever it is due. */
  Runnable write(Bits value) {
    long at = word.getAsLong();
    long from = low.getAsLong();
    return contains(at)
        ? () -> signal.set((int) at, signal.get((int) at).with(from, value))
        : () -> {};
  }

  private boolean contains(long at) {
    return at >= 0 && at < signal.size();
  }
}
