package dev.gavel.verilog.elaborate;

import dev.gavel.ir.source.Span;

/** The bits of a symbol that a reference can touch, counted from 0 across all its dimensions. */
public record Access(Symbol symbol, int low, int high, Span span) {
  /** All of a symbol. */
  public static Access whole(Symbol symbol, Span span) {
    return new Access(symbol, 0, symbol.trackedBits() - 1, span);
  }

  public boolean overlaps(Access other) {
    return symbol.equals(other.symbol) && low <= other.high && other.low <= high;
  }

  public boolean isWhole() {
    return high - low + 1 == symbol.trackedBits();
  }
}
