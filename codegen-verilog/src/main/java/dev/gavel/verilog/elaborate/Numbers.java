package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Numerals;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogLexer;
import dev.gavel.verilog.source.parse.VerilogParser.LiteralContext;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Radix;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Reads literals. */
public final class Numbers {
  private Numbers() {}

  static Expression unsized(long value) {
    return new Expression.Literal(
        Expression.Literal.UNSIZED, true, Radix.DECIMAL, String.valueOf(value));
  }

  public static Expression read(LiteralContext literal, VerilogFile file, Diagnostics findings) {
    String text = literal.getText();
    String bare = text.replace("_", "").replace(" ", "").replace("\t", "").toLowerCase(Locale.ROOT);
    return switch (literal.token.getType()) {
      case VerilogLexer.DECIMAL ->
          new Expression.Literal(Expression.Literal.UNSIZED, true, Radix.DECIMAL, bare);
      case VerilogLexer.FILL -> new Expression.Fill(bare.charAt(1));
      case VerilogLexer.REAL -> new Expression.Real(Double.parseDouble(bare));
      case VerilogLexer.STRING ->
          new Expression.Text(unescape(text.substring(1, text.length() - 1)));
      default -> based(bare.replace('?', 'z'), literal, file.span(literal), findings);
    };
  }

  /** Each character of the result is one byte. */
  private static String unescape(String written) {
    String text = new String(written.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    try {
      return text.translateEscapes();
    } catch (IllegalArgumentException notAnEscapeOfJava) {
      return text.replaceAll("\\\\(.)", "$1");
    }
  }

  private static Expression based(
      String text, LiteralContext literal, Span span, Diagnostics findings) {
    int quote = text.indexOf('\'');
    boolean signed = text.charAt(quote + 1) == 's';
    int letter = quote + (signed ? 2 : 1);
    Radix radix =
        switch (text.charAt(letter)) {
          case 'b' -> Radix.BINARY;
          case 'o' -> Radix.OCTAL;
          case 'd' -> Radix.DECIMAL;
          default -> Radix.HEXADECIMAL;
        };
    String digits = text.substring(letter + 1);
    BigInteger size = quote == 0 ? BigInteger.ZERO : new BigInteger(text.substring(0, quote));
    boolean wrongDigit =
        digits
            .chars()
            .anyMatch(
                c ->
                    c < 'x'
                        ? Character.digit(c, radix.base()) < 0
                        : radix == Radix.DECIMAL && digits.length() > 1);
    if (digits.isEmpty() || wrongDigit || size.compareTo(BigInteger.valueOf(Binder.WIDEST)) > 0) {
      throw VerilogTrap.SYNTAX.error(span, "`" + literal.getText() + "` is not a number");
    }
    if (quote > 0 && size.signum() == 0) {
      findings.warning(VerilogTrap.ZERO_WIDTH, span, literal.getText());
    } else if (quote > 0
        && Numerals.value(digits.replace('x', '0').replace('z', '0'), radix.base()).bitLength()
            > size.intValue()) {
      findings.warning(VerilogTrap.LITERAL_FIT, span, literal.getText());
    }
    return new Expression.Literal(size.intValue(), signed, radix, digits);
  }
}
