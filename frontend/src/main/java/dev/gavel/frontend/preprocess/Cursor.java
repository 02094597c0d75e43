package dev.gavel.frontend.preprocess;

import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A place in the text of a file or of a macro's expansion. */
final class Cursor {
  static final int END = -1;

  final String text;

  /** The file that the text, or the use of the macro, is in. */
  final Path path;

  private final @Nullable Span invocation;
  private String file;
  private int offset;
  private int line = 1;
  private int lineStart;

  private Cursor(String text, Path path, String file, @Nullable Span invocation) {
    this.text = text;
    this.path = path;
    this.file = file;
    this.invocation = invocation;
  }

  static Cursor ofFile(String text, Path path, String displayName) {
    return new Cursor(text, path, displayName, null);
  }

  /** A cursor over {@code expansion}, all of which is placed at {@code at}. */
  Cursor expand(String expansion, Span at) {
    return new Cursor(expansion, path, file, at);
  }

  boolean isExpansion() {
    return invocation != null;
  }

  int offset() {
    return offset;
  }

  Span span(int length) {
    return invocation != null ? invocation : new Span(file, line, offset - lineStart + 1, length);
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
      lineStart = offset;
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

  /** Reads a string literal with its quotes. One that is not closed ends with its line. */
  String stringLiteral() {
    int start = offset++;
    while (!atLineEnd()) {
      char c = next();
      if (c == '"') {
        break;
      }
      if (c == '\\' && !atLineEnd()) {
        offset++;
      }
    }
    return text.substring(start, offset);
  }

  /** Obeys a line marker of the C preprocessor, if one comes next. */
  boolean skipLineMarker() {
    LineMarker marker = invocation == null ? LineMarker.at(text, offset) : null;
    if (marker != null) {
      while (!atLineEnd()) {
        offset++;
      }
      renumber(marker.file(), marker.line() - 1);
    }
    return marker != null;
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
