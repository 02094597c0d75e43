package dev.gavel.ir.source;

import java.math.BigInteger;

/** Reads the digits of a number in source text. */
public final class Numerals {
  private static final int MOST_DIGITS_AT_ONCE = 1000;

  private Numerals() {}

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
