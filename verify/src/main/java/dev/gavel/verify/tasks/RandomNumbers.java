package dev.gavel.verify.tasks;

/** The sequence of {@code $random}, which IEEE 1364 fixes down to its rounding. */
public final class RandomNumbers {
  private static final int FIRST_SEED = 259_341_593;
  private static final int MULTIPLIER = 69_069;
  private static final int FRACTION_BITS = 23;

  private int seed;

  public int next() {
    seed = MULTIPLIER * (seed == 0 ? FIRST_SEED : seed) + 1;
    double unit = Math.scalb(1.0, -FRACTION_BITS);
    double fromOneToTwo = 1 + (seed >>> (Integer.SIZE - FRACTION_BITS)) * unit;
    double fraction = fromOneToTwo + fromOneToTwo * unit - 1;
    double scaled = Math.scalb(fraction, Integer.SIZE) + Integer.MIN_VALUE;
    return (int) (long) (scaled >= 0 ? scaled : scaled - 1);
  }
}
