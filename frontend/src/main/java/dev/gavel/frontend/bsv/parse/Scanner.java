package dev.gavel.frontend.bsv.parse;

import dev.gavel.frontend.parsing.Lexeme;
import dev.gavel.frontend.parsing.StrayCharacter;
import dev.gavel.frontend.parsing.SyntaxError;
import dev.gavel.frontend.preprocess.ExpandedText;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/**
 * Splits preprocessed text into tokens. It is written by hand because a generated lexer takes
 * longer to warm up than a small design takes to compile.
 */
final class Scanner {
  private static final int LONGEST_SYMBOL = 3;

  private final ExpandedText source;
  private final String text;
  private final Spelling spelling = new Spelling();
  private final List<Lexeme> tokens = new ArrayList<>();
  private int start;
  private int at;

  private Scanner(ExpandedText source) {
    this.source = source;
    this.text = source.text();
  }

  /** The tokens, ending with EOF. A string's text is its value; a number's has no spaces. */
  static List<Lexeme> scan(ExpandedText source) {
    Scanner scanner = new Scanner(source);
    int faults = 0;
    while (faults < SyntaxError.MOST_REPORTED && scanner.findToken()) {
      try {
        scanner.token();
      } catch (CompileError fault) {
        String rejected = scanner.text.substring(scanner.start, scanner.at);
        scanner.tokens.add(new Lexeme(BsvParser.INVALID, rejected, fault));
        faults++;
      }
    }
    scanner.add(Token.EOF, "");
    return scanner.tokens;
  }

  private boolean findToken() {
    at = afterSpace(at);
    start = at;
    return at < text.length();
  }

  private int afterSpace(int from) {
    int i = from;
    while (Character.isWhitespace(charAt(i))) {
      i++;
    }
    return i;
  }

  private int charAt(int index) {
    return index < text.length() ? text.codePointAt(index) : 0;
  }

  private void add(int type, String value) {
    tokens.add(new Lexeme(type, value, span()));
  }

  private Span span() {
    return source.span(start, Math.max(1, at - start));
  }

  private void token() {
    int c = charAt(at);
    if (Character.isLetter(c) || c == '_') {
      String word = word();
      Integer keyword = spelling.typeOf(word);
      add(keyword != null ? keyword : nameType(word), word);
    } else if (c == '$' && Character.isLetter(charAt(at + 1))) {
      add(BsvParser.TASK, word());
    } else if (c == '\\') {
      escapedName();
    } else if (c == '"') {
      string();
    } else if (isDigit(c)) {
      number();
    } else if (c == '\'' && Character.isLetterOrDigit(charAt(at + 1))) {
      based("");
    } else {
      symbol();
    }
  }

  private static int nameType(String name) {
    int first = name.codePointAt(0);
    return Character.isUpperCase(first) || Character.isTitleCase(first)
        ? BsvParser.UPPER
        : BsvParser.LOWER;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private String word() {
    for (int c = charAt(at); Character.isLetterOrDigit(c) || c == '_' || c == '$'; c = charAt(at)) {
      at += Character.charCount(c);
    }
    return text.substring(start, at);
  }

  private void escapedName() {
    do {
      at++;
    } while (at < text.length() && !Character.isWhitespace(text.charAt(at)));
    String name = text.substring(start + 1, at);
    if (name.isEmpty()) {
      throw SyntaxFault.SYNTAX.error(span(), "expected a name after `\\`");
    }
    add(nameType(name), name);
  }

  private void symbol() {
    for (int length = Math.min(LONGEST_SYMBOL, text.length() - start); length > 0; length--) {
      String symbol = text.substring(start, start + length);
      Integer type = spelling.typeOf(symbol);
      if (type != null) {
        at += length;
        add(type, symbol);
        return;
      }
    }
    int c = charAt(at);
    at += Character.charCount(c);
    String message = "unexpected character `" + StrayCharacter.shown(c) + "`";
    throw StrayCharacter.withCure(SyntaxFault.SYNTAX.error(span(), message), c);
  }

  private void number() {
    skipDigits();
    boolean real = false;
    if (charAt(at) == '.' && isDigit(charAt(at + 1))) {
      at++;
      skipDigits();
      real = true;
    }
    int sign = charAt(at + 1) == '-' || charAt(at + 1) == '+' ? 1 : 0;
    if ((charAt(at) == 'e' || charAt(at) == 'E') && isDigit(charAt(at + 1 + sign))) {
      at += 1 + sign;
      skipDigits();
      real = true;
    }
    String digits = text.substring(start, at).replace("_", "");
    int tick = afterSpace(at);
    if (!real && charAt(tick) == '\'' && Character.isLetter(charAt(tick + 1))) {
      at = tick;
      based(digits);
    } else {
      add(real ? BsvParser.REAL_NUMBER : BsvParser.INTEGER, digits);
    }
  }

  private void skipDigits() {
    while (isDigit(charAt(at)) || charAt(at) == '_') {
      at++;
    }
  }

  /** Reads from the tick of {@code 8'hff} or {@code '1}. Lowering checks the digits. */
  private void based(String width) {
    at++;
    if (charAt(at) == 's' || charAt(at) == 'S') {
      at++;
    }
    int base = Character.toLowerCase(charAt(at));
    StringBuilder literal = new StringBuilder(width).append('\'').appendCodePoint(base);
    at = Math.min(at + 1, text.length());
    if ("bodh".indexOf(base) >= 0) {
      at = afterSpace(at);
      for (int c = charAt(at); isBasedDigit(c, base); c = charAt(++at)) {
        if (c != '_') {
          literal.appendCodePoint(Character.toLowerCase(c));
        }
      }
      if (literal.length() == width.length() + 2 && charAt(at - 1) == '_') {
        literal.append('0');
      }
    }
    add(BsvParser.INTEGER, literal.toString());
  }

  private static boolean isBasedDigit(int c, int base) {
    return c == '_' || (c == '?' && base != 'd') || (c < 128 && Character.isLetterOrDigit(c));
  }

  private void string() {
    StringBuilder value = new StringBuilder();
    at++;
    while (charAt(at) != '"') {
      if (at >= text.length() || text.charAt(at) == '\n') {
        throw SyntaxFault.UNTERMINATED_STRING.error(span());
      }
      char c = text.charAt(at++);
      if (c == '\\' && charAt(at) == '\n') {
        at++;
      } else {
        value.append(c == '\\' ? escape() : c);
      }
    }
    at++;
    add(BsvParser.STRING_LITERAL, value.toString());
  }

  private char escape() {
    int c = charAt(at);
    int simple = "nt\\\"vfa".indexOf(c);
    if (simple >= 0) {
      at++;
      return "\n\t\\\"\013\f\007".charAt(simple);
    }
    int radix = c == 'x' ? 16 : 8;
    int first = c == 'x' ? at + 1 : at;
    int end = at + 3;
    int code = 0;
    for (at = first; at < end && Character.digit(charAt(at), radix) >= 0; at++) {
      code = code * radix + Character.digit(charAt(at), radix);
    }
    if (at == first) {
      Span place = source.span(at - 1, 2);
      // The rest of the line would read as code, and the closing quote as an opening one.
      at = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
      throw SyntaxFault.BAD_ESCAPE.error(place).withNote("for a backslash, write `\\\\`");
    }
    return (char) code;
  }
}
