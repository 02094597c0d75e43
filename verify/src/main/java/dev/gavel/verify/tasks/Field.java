package dev.gavel.verify.tasks;

import dev.gavel.ir.expr.BitVectors;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * One specifier of a format, such as {@code %-8.2f}.
 *
 * @param hasZero whether a 0 follows the percent sign: alone it means "no wider than need be"
 */
record Field(
    char letter, int width, int precision, boolean hasZero, boolean isLeft, boolean hasPlus) {
  static final int UNSET = -1;
  private static final int TIME_WIDTH = 20;
  private static final int USUAL_PRECISION = 6;

  static Field plain(char letter) {
    return new Field(letter, UNSET, UNSET, false, false, false);
  }

  /** A real that no specifier consumes keeps its trailing zeros. */
  static String bare(Datum.Real real) {
    return Double.isFinite(real.value())
        ? general(new BigDecimal(real.value()), USUAL_PRECISION, true)
        : plain('g').show(real);
  }

  boolean takesValue() {
    return "bodhxcstefg".indexOf(Character.toLowerCase(letter)) >= 0;
  }

  String show(Datum datum) {
    return switch (Character.toLowerCase(letter)) {
      case 'b' -> digits(datum.bits(), 1);
      case 'o' -> digits(datum.bits(), 3);
      case 'h', 'x' -> digits(datum.bits(), 4);
      case 'd' -> decimal(datum.bits(), datum instanceof Datum.Real ? 0 : room(datum.bits()));
      case 't' -> decimal(datum.bits(), TIME_WIDTH);
      case 'c' -> pad(String.valueOf((char) (datum.bits().value().intValue() & 0xff)), 0);
      case 's' -> string(datum);
      default -> real(datum);
    };
  }

  /** Fills with spaces, to the {@code natural} width unless the specifier gives another. */
  String pad(String text, int natural) {
    int room = width != UNSET ? width : hasZero ? 0 : natural;
    String spaces = " ".repeat(Math.max(0, room - text.length()));
    return isLeft ? text + spaces : spaces + text;
  }

  private String padNumber(String number, int natural) {
    String text = hasPlus && !number.startsWith("-") ? "+" + number : number;
    if (hasZero && !isLeft && text.length() < width) {
      int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
      return text.substring(0, sign) + "0".repeat(width - text.length()) + text.substring(sign);
    }
    return pad(text, natural);
  }

  /** The length of the longest decimal number of this type. */
  private static int room(Datum.Bits bits) {
    int width = Math.max(1, bits.width());
    BigInteger longest =
        bits.isSigned() ? BigInteger.ONE.shiftLeft(width - 1).negate() : BitVectors.ones(width);
    return longest.toString().length();
  }

  private static BigInteger number(Datum.Bits bits) {
    return bits.isSigned() ? BitVectors.signed(bits.value(), bits.width()) : bits.value();
  }

  private String decimal(Datum.Bits bits, int natural) {
    int unknown = bits.unknown().bitCount();
    return padNumber(
        unknown == 0 ? number(bits).toString() : unknown == bits.width() ? "x" : "X", natural);
  }

  private String digits(Datum.Bits bits, int bitsPerDigit) {
    StringBuilder text = new StringBuilder();
    int size = Math.max(1, bits.width());
    for (int low = (size - 1) / bitsPerDigit * bitsPerDigit; low >= 0; low -= bitsPerDigit) {
      int count = Math.min(bitsPerDigit, size - low);
      int digit = 0;
      int unknown = 0;
      for (int bit = 0; bit < count; bit++) {
        digit |= bits.value().testBit(low + bit) ? 1 << bit : 0;
        unknown += bits.unknown().testBit(low + bit) ? 1 : 0;
      }
      text.append(unknown == 0 ? Character.forDigit(digit, 16) : unknown == count ? 'x' : 'X');
    }
    int start = 0;
    if (hasZero && (width == UNSET || isLeft)) {
      while (start < text.length() - 1 && text.charAt(start) == '0') {
        start++;
      }
    }
    return padNumber(text.substring(start), 0);
  }

  private String string(Datum datum) {
    if (datum instanceof Datum.Text text) {
      return pad(Formatter.encode(text.text()), 0);
    }
    return pad(characters(datum.bits()), (datum.bits().width() + Byte.SIZE - 1) / Byte.SIZE);
  }

  /** Leading zero bytes are dropped, and any other is a space. */
  static String characters(Datum.Bits bits) {
    StringBuilder text = new StringBuilder();
    for (byte code : bits.value().andNot(bits.unknown()).toByteArray()) {
      if (code != 0 || !text.isEmpty()) {
        text.append(code == 0 ? ' ' : (char) (code & 0xff));
      }
    }
    return text.toString();
  }

  private String real(Datum datum) {
    double value =
        datum instanceof Datum.Real real ? real.value() : number(datum.bits()).doubleValue();
    if (!Double.isFinite(value)) {
      return pad(Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf", 0);
    }
    BigDecimal exact = new BigDecimal(Math.abs(value));
    int places = precision == UNSET ? USUAL_PRECISION : precision;
    String text =
        switch (Character.toLowerCase(letter)) {
          case 'f' -> exact.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
          case 'e' -> scientific(exact, places);
          default -> general(exact, Math.max(1, places), false);
        };
    String signed = Math.copySign(1, value) < 0 ? "-" + text : text;
    return padNumber(Character.isUpperCase(letter) ? signed.toUpperCase(Locale.ROOT) : signed, 0);
  }

  private static String scientific(BigDecimal value, int places) {
    BigDecimal rounded = value.round(new MathContext(places + 1, RoundingMode.HALF_EVEN));
    int exponent = exponent(rounded);
    String mantissa =
        rounded.movePointLeft(exponent).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    return String.format(Locale.ROOT, "%se%+03d", mantissa, exponent);
  }

  /** C's {@code %g}. */
  private static String general(BigDecimal value, int digits, boolean keepsZeros) {
    int exponent = exponent(value.round(new MathContext(digits, RoundingMode.HALF_EVEN)));
    String text =
        exponent < -4 || exponent >= digits
            ? scientific(value, digits - 1)
            : value.setScale(digits - 1 - exponent, RoundingMode.HALF_EVEN).toPlainString();
    return keepsZeros || !text.contains(".") ? text : text.replaceFirst("\\.?0*(e.*)?$", "$1");
  }

  private static int exponent(BigDecimal value) {
    return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
  }
}
