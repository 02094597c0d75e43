package dev.gavel.frontend.eval;

import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;

/**
 * How far the elaboration of one module may go.
 *
 * @param steps calls of the user's functions; the library's own work counts for less
 * @param stepsPerWarning how many steps pass between warnings
 * @param recursion calls and values that may be waiting for one another
 * @param width bits in a value, elements in a vector, or characters in a string
 * @param megabytes by which the heap may grow
 */
public record Limits(long steps, long stepsPerWarning, long recursion, int width, long megabytes) {
  public static final Limits DEFAULT =
      new Limits(1_000_000, Long.MAX_VALUE, 500_000, 1 << 20, 1024);

  /** Sums of a few widths must still fit an int. */
  public static final int GREATEST_WIDTH = 1 << 28;

  /**
   * Returns {@code count}, if it is within the limit on width.
   *
   * @param unit what is counted, in the plural
   */
  public int width(BigInteger count, String unit, Span place) {
    if (count.bitLength() >= Integer.SIZE || count.intValue() > width) {
      String shown = count.bitLength() < Long.SIZE ? count.toString() : "over 2**62";
      throw EvaluationFault.TOO_LARGE
          .error(place, shown, unit, width)
          .withNote("`--max-width` raises the limit, up to " + GREATEST_WIDTH);
    }
    return count.intValue();
  }
}
