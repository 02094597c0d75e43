package dev.gavel.verify.simulate;

import dev.gavel.ir.expr.BitVectors;
import java.math.BigInteger;

/**
 * A vector whose bits are each 0, 1 or unknown. A floating bit counts as unknown.
 *
 * @param ones the bits that are known to be 1
 * @param unknown the bits that are unknown; none of them is among {@code ones}
 */
public record Bits(int width, BigInteger ones, BigInteger unknown) {
  public static final Bits LOW = new Bits(1, BigInteger.ZERO, BigInteger.ZERO);
  public static final Bits HIGH = new Bits(1, BigInteger.ONE, BigInteger.ZERO);
  static final Bits UNKNOWN_BIT = new Bits(1, BigInteger.ZERO, BigInteger.ONE);

  /** The low bits of a number in two's complement. */
  public static Bits of(int width, BigInteger value) {
    return new Bits(width, BitVectors.truncate(value, width), BigInteger.ZERO);
  }

  public static Bits of(boolean truth) {
    return truth ? HIGH : LOW;
  }

  public static Bits unknown(int width) {
    return new Bits(width, BigInteger.ZERO, BitVectors.ones(width));
  }

  /** As {@link #of}, but with the low bits of {@code unknown} unknown. */
  static Bits partly(int width, BigInteger value, BigInteger unknown) {
    if (unknown.signum() == 0) {
      return of(width, value);
    }
    return new Bits(
        width,
        BitVectors.truncate(value.andNot(unknown), width),
        BitVectors.truncate(unknown, width));
  }

  /** Digits of {@code digitWidth} bits each. A leading x or z fills the rest of the width. */
  static Bits ofDigits(int width, String digits, int digitWidth) {
    int base = 1 << digitWidth;
    if (digits.indexOf('x') < 0 && digits.indexOf('z') < 0) {
      return of(width, new BigInteger(digits, base));
    }
    StringBuilder known = new StringBuilder();
    StringBuilder unknown = new StringBuilder();
    for (int i = 0; i < digits.length(); i++) {
      boolean isUnknown = digits.charAt(i) >= 'x';
      known.append(isUnknown ? '0' : digits.charAt(i));
      unknown.append(isUnknown ? Character.forDigit(base - 1, base) : '0');
    }
    BigInteger fill =
        digits.charAt(0) >= 'x'
            ? BigInteger.ONE.negate().shiftLeft(digits.length() * digitWidth)
            : BigInteger.ZERO;
    return partly(
        width,
        new BigInteger(known.toString(), base),
        new BigInteger(unknown.toString(), base).or(fill));
  }

  public boolean isKnown() {
    return unknown.signum() == 0;
  }

  /** Whether some bit is known to be 1, which is when Verilog's {@code if} takes its first arm. */
  public boolean isTrue() {
    return ones.signum() != 0;
  }

  /** Whether every bit is known to be 0. */
  public boolean isFalse() {
    return !isTrue() && isKnown();
  }

  /** The number that the known bits stand for. */
  BigInteger number(boolean signed) {
    return signed ? BitVectors.signed(ones, width) : ones;
  }

  Bits resize(int newWidth, boolean signed) {
    if (newWidth == width) {
      return this;
    }
    return signed
        ? partly(newWidth, number(true), BitVectors.signed(unknown, width))
        : partly(newWidth, ones, unknown);
  }

  /** Those of the bits that lie outside the vector are unknown. */
  public Bits slice(long low, int count) {
    if (low >= width || low + count <= 0) {
      return unknown(count);
    } else if (low < 0) {
      return slice(0, (int) (count + low)).append(unknown((int) -low));
    } else if (low + count > width) {
      return unknown((int) (low + count - width)).append(slice(low, (int) (width - low)));
    } else if (count == 1) {
      return unknown.testBit((int) low) ? UNKNOWN_BIT : of(ones.testBit((int) low));
    }
    return partly(count, ones.shiftRight((int) low), unknown.shiftRight((int) low));
  }

  /** Puts {@code part} in from bit {@code low} up, and drops what falls outside. */
  public Bits with(long low, Bits part) {
    if (low == 0 && part.width == width) {
      return part;
    } else if (low >= width || low + part.width <= 0) {
      return this;
    }
    BigInteger replaced = BitVectors.ones(part.width).shiftLeft((int) low);
    return partly(
        width,
        ones.andNot(replaced).or(part.ones.shiftLeft((int) low)),
        unknown.andNot(replaced).or(part.unknown.shiftLeft((int) low)));
  }

  /** This vector, followed by less significant bits. */
  Bits append(Bits lower) {
    return new Bits(
        width + lower.width,
        ones.shiftLeft(lower.width).or(lower.ones),
        isKnown() ? lower.unknown : unknown.shiftLeft(lower.width).or(lower.unknown));
  }

  /** What is known of a value that is either this or the other. */
  Bits merge(Bits other) {
    return partly(width, ones, ones.xor(other.ones).or(unknown).or(other.unknown));
  }

  /** As a Verilog literal: in hexadecimal, or in binary if some bit is unknown. */
  @Override
  public String toString() {
    if (isKnown()) {
      return width + "'h" + ones.toString(16);
    }
    StringBuilder digits = new StringBuilder(width + "'b");
    for (int bit = width - 1; bit >= 0; bit--) {
      digits.append(unknown.testBit(bit) ? 'x' : ones.testBit(bit) ? '1' : '0');
    }
    return digits.toString();
  }
}
