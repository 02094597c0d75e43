package dev.gavel.verilog.elaborate;

import dev.gavel.ir.source.Span;

/**
 * The bits of a symbol that a reference can touch, counted from 0 across all its dimensions.
 *
 * @param exact whether it touches them all, rather than some that an index chooses
 */
public record Access(Symbol symbol, int low, int high, boolean exact, Span span) {
  /** All of a symbol. */
  public static Access whole(Symbol symbol, Span span) {
    return new Access(symbol, 0, symbol.trackedBits() - 1, true, span);
  }

  public int width() {
    return high - low + 1;
  }

  public boolean overlaps(Access other) {
    return symbol.equals(other.symbol) && low <= other.high && other.low <= high;
  }

  public boolean isWhole() {
    return width() == symbol.trackedBits();
  }

  /** One of its bits, counted from its lowest. */
  public Access bit(int offset) {
    return new Access(symbol, low + offset, low + offset, exact, span);
  }
}
