package dev.gavel.frontend.classic.parse;

import dev.gavel.frontend.parsing.Lexeme;
import dev.gavel.frontend.parsing.StrayCharacter;
import dev.gavel.frontend.preprocess.LineMarker;
import dev.gavel.frontend.preprocess.Ruler;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Numerals;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Splits Classic text into tokens. A qualified name, such as {@code List.map}, is one token. */
final class Scanner {

  private final String text;
  private String file;
  private final Spelling spelling = new Spelling();
  private final List<Placed> tokens = new ArrayList<>();
  private int start;
  private int at;
  private int line = 1;
  private final Ruler ruler;
  private boolean lineIsEmpty = true;

  private Scanner(String text, String file) {
    this.text = text;
    this.ruler = new Ruler(text);
    this.file = file;
  }

  /** The tokens, ending with EOF. A string's text is its value, and a number's is in decimal. */
  static List<Placed> scan(String text, String file) {
    Scanner scanner = new Scanner(text, file);
    try {
      while (scanner.findToken()) {
        scanner.token();
      }
    } catch (CompileError fault) {
      String rejected = text.substring(scanner.start, scanner.at);
      scanner.tokens.add(
          new Placed(new Lexeme(ClassicParser.INVALID, rejected, fault), Integer.MAX_VALUE, false));
    }
    scanner.tokens.add(new Placed(new Lexeme(Token.EOF, "", scanner.span()), -1, true));
    return scanner.tokens;
  }

  private int peek(int ahead) {
    return at + ahead < text.length() ? text.codePointAt(at + ahead) : 0;
  }

  private boolean isAt(String prefix) {
    return text.startsWith(prefix, at);
  }

  private void advance() {
    if (text.charAt(at++) == '\n') {
      line++;
      lineIsEmpty = true;
      ruler.startLine(at);
    }
  }

  private Span span() {
    return ruler.span(file, line, start, Math.max(1, at - start));
  }

  private void add(int type, String value) {
    Span span = span();
    tokens.add(new Placed(new Lexeme(type, value, span), span.shownColumn() - 1, lineIsEmpty));
    lineIsEmpty = false;
  }

  private boolean findToken() {
    for (start = at; at < text.length(); start = at) {
      LineMarker marker = LineMarker.at(text, at);
      if (marker != null) {
        skipLine();
        file = marker.file();
        line = marker.line() - 1;
      } else if (Character.isWhitespace(peek(0))) {
        advance();
      } else if (isAt("{-") && !isAt("{-#")) {
        blockComment();
      } else if (isAt("--") && "<>=+*&".indexOf(peek(2)) < 0) {
        skipLine();
      } else {
        return true;
      }
    }
    return false;
  }

  private void skipLine() {
    while (at < text.length() && peek(0) != '\n') {
      at++;
    }
  }

  private void blockComment() {
    Span opening = span();
    int depth = 0;
    do {
      if (isAt("{-") || isAt("-}")) {
        depth += isAt("{-") ? 1 : -1;
        at += 2;
      } else if (at < text.length()) {
        advance();
      } else {
        start = at;
        throw SyntaxFault.UNTERMINATED_COMMENT.error(opening);
      }
    } while (depth > 0);
  }

  private void token() {
    int c = peek(0);
    if (isAt("{-#") || isAt("#-}")) {
      punctuation(3);
    } else if ("()[]{},;`".indexOf(c) >= 0) {
      punctuation(1);
    } else if (startsName()) {
      name();
    } else if (isDigit(c)) {
      number();
    } else if (c == '"') {
      add(ClassicParser.STRING_LITERAL, quoted('"'));
    } else if (c == '\'' && (peek(1) == '\\' || peek(2) == '\'')) {
      add(ClassicParser.CHARACTER, quoted('\''));
    } else if (isSymbol(c)) {
      skipSymbols();
      String symbol = text.substring(start, at);
      add(spelling.typeOf(symbol, ClassicParser.OPERATOR), symbol);
    } else {
      at += Character.charCount(c);
      throw StrayCharacter.withCure(
          SyntaxFault.BAD_CHARACTER.error(span(), StrayCharacter.shown(c)), c);
    }
  }

  private void punctuation(int length) {
    at += length;
    String symbol = text.substring(start, at);
    add(spelling.typeOf(symbol, ClassicParser.INVALID), symbol);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isSymbol(int c) {
    if (c < 128) {
      return "!@#$%&*+./<=>?\\^|:-~".indexOf(c) >= 0;
    }
    return switch (Character.getType(c)) {
      case Character.MATH_SYMBOL, Character.CURRENCY_SYMBOL, Character.MODIFIER_SYMBOL -> true;
      case Character.INITIAL_QUOTE_PUNCTUATION, Character.FINAL_QUOTE_PUNCTUATION -> true;
      case Character.OTHER_SYMBOL, Character.OTHER_PUNCTUATION, Character.DASH_PUNCTUATION -> true;
      default -> false;
    };
  }

  private void skipSymbols() {
    while (isSymbol(peek(0))) {
      at += Character.charCount(peek(0));
    }
  }

  private boolean startsName() {
    return Character.isLetter(peek(0))
        || peek(0) == '_'
        || (peek(0) == '$' && Character.isLetter(peek(1)));
  }

  private void name() {
    int type = word();
    if (type == ClassicParser.UPPER && peek(0) == '.') {
      at++;
      if (startsName()) {
        type = word();
      } else if (isSymbol(peek(0))) {
        skipSymbols();
        type = ClassicParser.OPERATOR;
      } else {
        at--;
      }
    }
    String name = text.substring(start, at);
    add(spelling.typeOf(name, type), name);
  }

  private int word() {
    int first = peek(0);
    for (int c = first;
        Character.isLetterOrDigit(c) || c == '_' || c == '\'' || (c == '$' && first == '$');
        c = peek(0)) {
      at += Character.charCount(c);
    }
    return Character.isUpperCase(first) || Character.isTitleCase(first)
        ? ClassicParser.UPPER
        : ClassicParser.LOWER;
  }

  private void number() {
    int radix = radix(peek(1) == 'x' || peek(1) == 'X' ? 'h' : peek(1));
    if (peek(0) == '0' && radix != 10 && Character.digit(peek(2), radix) >= 0) {
      at += 2;
      add(ClassicParser.INTEGER, digits(radix).toString());
      return;
    }
    BigInteger whole = digits(10);
    radix = radix(peek(1));
    if (peek(0) == '\'' && Character.digit(peek(2), radix) >= 0) {
      at += 2;
      add(ClassicParser.INTEGER, whole + "'" + digits(radix));
      return;
    }
    int end = at;
    if (peek(0) == '.' && isDigit(peek(1))) {
      at++;
      digits(10);
    }
    int sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
    if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
      at += 1 + sign;
      digits(10);
    }
    add(
        at == end ? ClassicParser.INTEGER : ClassicParser.REAL_NUMBER,
        text.substring(start, at).replace("_", ""));
  }

  /** The radix that a letter stands for; in radix 0 nothing is a digit. */
  private static int radix(int letter) {
    return switch (Character.toLowerCase(letter)) {
      case 'b' -> 2;
      case 'o' -> 8;
      case 'd' -> 10;
      case 'h' -> 16;
      default -> 0;
    };
  }

  private BigInteger digits(int radix) {
    int from = at;
    while (Character.digit(peek(0), radix) >= 0 || peek(0) == '_') {
      at++;
    }
    return Numerals.value(text.substring(from, at).replace("_", ""), radix);
  }

  private String quoted(char quote) {
    StringBuilder value = new StringBuilder();
    at++;
    while (peek(0) != quote) {
      if (at >= text.length() || peek(0) == '\n') {
        throw SyntaxFault.BAD_STRING.error(span());
      }
      char c = text.charAt(at++);
      value.append(c == '\\' ? escape() : c);
    }
    at++;
    return value.toString();
  }

  private char escape() {
    int simple = "nt\\\"'vfar".indexOf(peek(0));
    if (simple >= 0) {
      at++;
      return "\n\t\\\"'\013\f\007\r".charAt(simple);
    } else if (peek(0) != 'x' || Character.digit(peek(1), 16) < 0) {
      throw SyntaxFault.BAD_ESCAPE.error(span());
    }
    at++;
    return (char) digits(16).intValue();
  }
}
