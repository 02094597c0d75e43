package dev.gavel.verify.tasks;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/** An argument of a system task. */
public sealed interface Datum {
  /** This as a bit vector: the bytes of a string, or a real that is rounded. */
  Bits bits();

  /** An unsigned {@code value}, of which the bits that are set in {@code unknown} mean nothing. */
  record Bits(int width, BigInteger value, BigInteger unknown, boolean isSigned) implements Datum {
    public static Bits known(int width, BigInteger value, boolean isSigned) {
      return new Bits(width, value, BigInteger.ZERO, isSigned);
    }

    @Override
    public Bits bits() {
      return this;
    }
  }

  /** A string, which is a format unless a specifier consumes it. */
  record Text(String text) implements Datum {
    @Override
    public Bits bits() {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      return Bits.known(Byte.SIZE * Math.max(1, bytes.length), new BigInteger(1, bytes), false);
    }
  }

  /** A real number. */
  record Real(double value) implements Datum {
    @Override
    public Bits bits() {
      long rounded = (long) (value + Math.copySign(0.5, value));
      return Bits.known(Long.SIZE, new BigInteger(Long.toUnsignedString(rounded)), true);
    }
  }
}
