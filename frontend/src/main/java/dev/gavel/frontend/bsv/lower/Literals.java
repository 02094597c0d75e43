package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Numerals;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Gives literals their values. */
final class Literals {
  /** A whole number; {@code ignored} has the bits of its {@code ?} digits. */
  private record Digits(BigInteger value, BigInteger ignored, @Nullable Integer width) {}

  private Literals() {}

  static Expr expression(Token token) {
    Span span = Nodes.span(token);
    String text = token.getText();
    if (token.getType() == BsvParser.STRING_LITERAL) {
      return new Expr.StringLiteral(text, span);
    } else if (token.getType() == BsvParser.QUESTION) {
      return new Expr.DontCare(span);
    } else if (token.getType() == BsvParser.REAL_NUMBER) {
      return new Expr.RealLiteral(Double.parseDouble(text), span);
    } else if (text.equals("'0") || text.equals("'1")) {
      return Trees.call(text.equals("'0") ? Library.ALL_ZEROS : Library.ALL_ONES, span);
    }
    Digits digits = exact(token);
    return new Expr.IntegerLiteral(digits.value(), digits.width(), span);
  }

  static Pattern pattern(Token token, boolean negated) {
    Span span = Nodes.span(token);
    if (token.getType() == BsvParser.INTEGER && token.getText().contains("?") && !negated) {
      Digits digits = digits(token);
      return new Pattern.Masked(digits.value(), digits.ignored(), digits.width(), span);
    }
    Expr value = expression(token);
    return new Pattern.Literal(negated ? Trees.call(Library.NEGATE, span, value) : value, span);
  }

  static BigInteger natural(Token token) {
    return exact(token).value();
  }

  /** A number that counts things written out one by one, such as labels or ports. */
  static int count(Token token) {
    BigInteger value = natural(token);
    if (value.bitLength() > 20) {
      throw SyntaxFault.BAD_NUMBER.error(
          Nodes.span(token), token.getText(), "it is too large here");
    }
    return value.intValue();
  }

  private static Digits exact(Token token) {
    Digits digits = digits(token);
    if (digits.ignored().signum() != 0) {
      throw SyntaxFault.WILDCARD_DIGITS.error(Nodes.span(token), token.getText());
    }
    return digits;
  }

  private static Digits digits(Token token) {
    String text = token.getText();
    int tick = text.indexOf('\'');
    if (tick < 0) {
      return new Digits(Numerals.value(text, 10), BigInteger.ZERO, null);
    }
    Span span = Nodes.span(token);
    String digits = text.substring(tick + 2);
    int radix =
        switch (text.charAt(tick + 1)) {
          case 'b' -> 2;
          case 'o' -> 8;
          case 'd' -> 10;
          case 'h' -> 16;
          case 'x', 'z' -> throw SyntaxFault.UNKNOWN_DIGITS.error(span, text);
          default -> throw SyntaxFault.BAD_NUMBER.error(span, text, "its base is not b, o, d or h");
        };
    if (digits.isEmpty()) {
      throw SyntaxFault.BAD_NUMBER.error(span, text, "it has no digits");
    }
    StringBuilder ignored = new StringBuilder();
    for (int i = 0; i < digits.length(); i++) {
      char digit = digits.charAt(i);
      if (digit == 'x' || digit == 'z') {
        throw SyntaxFault.UNKNOWN_DIGITS.error(span, text);
      } else if (digit != '?' && Character.digit(digit, radix) < 0) {
        throw SyntaxFault.BAD_NUMBER.error(
            span, text, "`" + digit + "` is no digit in base " + radix);
      }
      ignored.append(digit == '?' ? Character.forDigit(radix - 1, radix) : '0');
    }
    BigInteger value = Numerals.value(digits.replace('?', '0'), radix);
    return new Digits(value, Numerals.value(ignored.toString(), radix), width(text, tick, span));
  }

  private static @Nullable Integer width(String text, int tick, Span span) {
    if (tick == 0) {
      return null;
    }
    BigInteger width = new BigInteger(text.substring(0, tick));
    if (width.bitLength() >= Integer.SIZE) {
      throw SyntaxFault.BAD_NUMBER.error(span, text, "it is too wide");
    }
    return width.intValue();
  }
}
