package dev.gavel.scheduler.logic;

/** Makes map keys of pairs of small numbers, on which a record's own hash collides badly. */
final class PairKeys {
  /** Odd, so that multiplying by it loses nothing. */
  private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;

  private PairKeys() {}

  static long unordered(int one, int other) {
    long high = (long) Math.min(one, other) << Integer.SIZE;
    return (high | Integer.toUnsignedLong(Math.max(one, other))) * SCRAMBLE;
  }
}
