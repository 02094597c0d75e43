package dev.gavel.frontend.preprocess;

import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A place in the text of a file or of a macro's expansion. */
final class Cursor {
  static final int END = -1;

  final String text;

  /** The file that the text, or the use of the macro, is in. */
  final Path path;

  /** The positions of a macro's text; null in a file, where lines are counted. */
  private final @Nullable ExpandedText expansion;

  private String file;
  private int offset;
  private int line = 1;
  private final Ruler ruler;

  private Cursor(String text, Path path, String file, @Nullable ExpandedText expansion) {
    this.text = text;
    this.ruler = new Ruler(text);
    this.path = path;
    this.file = file;
    this.expansion = expansion;
  }

  static Cursor ofFile(String text, Path path, String displayName) {
    return new Cursor(text, path, displayName, null);
  }

  /** A cursor over the text of a macro that is used here. */
  Cursor expand(ExpandedText macroText) {
    return new Cursor(macroText.text(), path, file, macroText);
  }

  boolean isExpansion() {
    return expansion != null;
  }

  /**
   * Copies the text from {@code start}, which is at {@code origin} and on this line or the last.
   */
  void copyTo(ExpandedText out, int start, Span origin) {
    if (expansion == null) {
      out.append(text.substring(start, offset), origin);
    } else {
      out.append(expansion, start, offset, UnaryOperator.identity());
    }
  }

  int offset() {
    return offset;
  }

  Span span(int length) {
    return expansion != null
        ? expansion.span(offset, length)
        : ruler.span(file, line, offset, length);
  }

  /** Makes the current line count as line {@code newLine} of {@code newFile}. */
  void renumber(String newFile, int newLine) {
    file = newFile;
    line = newLine;
  }

  int peek() {
    return offset < text.length() ? text.charAt(offset) : END;
  }

  boolean at(String prefix) {
    return text.startsWith(prefix, offset);
  }

  boolean atLineEnd() {
    return peek() == END || peek() == '\n';
  }

  /** Steps over {@code prefix}, which has no line break except at its end, if it comes next. */
  boolean skip(String prefix) {
    if (!at(prefix)) {
      return false;
    }
    offset += prefix.length() - 1;
    next();
    return true;
  }

  char next() {
    char c = text.charAt(offset++);
    if (c == '\n') {
      line++;
      ruler.startLine(offset);
    }
    return c;
  }

  void skipBlanks() {
    while (peek() == ' ' || peek() == '\t' || peek() == '\r') {
      offset++;
    }
  }

  void skipWhitespace() {
    while (peek() != END && Character.isWhitespace(peek())) {
      next();
    }
  }

  boolean atWord() {
    int c = peek();
    return c == '_' || c == '$' || (c != END && Character.isLetterOrDigit(c));
  }

  /** Reads a run of letters, digits, underscores and dollars, which may be empty. */
  String word() {
    int start = offset;
    while (atWord()) {
      offset++;
    }
    return text.substring(start, offset);
  }

  /** Steps over a string literal. One that is not closed ends with its line. */
  void skipStringLiteral() {
    offset++;
    while (!atLineEnd()) {
      char c = next();
      if (c == '"') {
        break;
      }
      if (c == '\\' && !atLineEnd()) {
        offset++;
      }
    }
  }

  /** Obeys a line marker of the C preprocessor, if one comes next. */
  boolean skipLineMarker() {
    LineMarker marker = expansion == null ? LineMarker.at(text, offset) : null;
    if (marker != null) {
      while (!atLineEnd()) {
        offset++;
      }
      renumber(marker.file(), marker.line() - 1);
    }
    return marker != null;
  }

  boolean atComment() {
    return peek() == '/' && (at("//") || at("/*"));
  }

  /** Steps over a comment, if one comes next. A line comment keeps its line break. */
  boolean skipComment() {
    if (at("//")) {
      int end = text.indexOf('\n', offset);
      offset = end < 0 ? text.length() : end;
      return true;
    }
    if (!at("/*")) {
      return false;
    }
    Span start = span(2);
    offset += 2;
    while (!skip("*/")) {
      if (peek() == END) {
        throw SyntaxFault.UNTERMINATED_COMMENT.error(start);
      }
      next();
    }
    return true;
  }
}
