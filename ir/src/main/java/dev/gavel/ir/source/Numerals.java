package dev.gavel.ir.source;

import java.math.BigInteger;

/** Reads and shows numbers of any length. */
public final class Numerals {
  private static final int MOST_DIGITS_AT_ONCE = 1000;
  private static final int MOST_BITS_SHOWN = 512;

  private Numerals() {}

  /** For a message, which the digits of a huge number would bury. */
  public static String brief(BigInteger number) {
    return number.bitLength() > MOST_BITS_SHOWN
        ? "a number of " + number.bitLength() + " bits"
        : number.toString();
  }

  /** {@link BigInteger}'s own reader is quadratic, so a long number is read by halves. */
  public static BigInteger value(String digits, int radix) {
    if (digits.length() <= MOST_DIGITS_AT_ONCE) {
      return new BigInteger(digits, radix);
    }
    int low = digits.length() / 2;
    int cut = digits.length() - low;
    return value(digits.substring(0, cut), radix)
        .multiply(BigInteger.valueOf(radix).pow(low))
        .add(value(digits.substring(cut), radix));
  }
}
