package dev.gavel.verilog.width;

import org.jspecify.annotations.Nullable;

/** The width and sign of a vector, or the real type, which is given 64 bits. */
public record ValueType(int width, boolean signed, boolean real) {
  public static final ValueType BIT = unsigned(1);
  public static final ValueType INTEGER = signed(32);
  public static final ValueType REAL = new ValueType(64, true, true);

  /** A string variable is taken for a vector of this many characters. */
  private static final int LONGEST_STRING = 1024;

  public static ValueType unsigned(int width) {
    return new ValueType(width, false, false);
  }

  public static ValueType signed(int width) {
    return new ValueType(width, true, false);
  }

  /** The type of a keyword such as {@code integer}, or null for a word that fixes no width. */
  public static @Nullable ValueType named(String keyword) {
    return switch (keyword) {
      case "byte" -> signed(8);
      case "shortint" -> signed(16);
      case "int", "integer", "genvar" -> INTEGER;
      case "longint" -> signed(64);
      case "string" -> unsigned(Byte.SIZE * LONGEST_STRING);
      case "time" -> unsigned(64);
      default -> null;
    };
  }

  /** The type of a context that holds operands of this type and of the other. */
  public ValueType join(ValueType other) {
    return real || other.real
        ? REAL
        : new ValueType(Math.max(width, other.width), signed && other.signed, false);
  }

  /** This type, widened if need be. Its sign stays. */
  public ValueType atLeast(int bits) {
    return real || width >= bits ? this : new ValueType(bits, signed, false);
  }
}
