package dev.gavel.frontend.preprocess;

import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/** The preprocessor's output, with the source position of every character. */
public final class ExpandedText {
  /** From {@code offset} on, characters follow {@code origin}, or all stand for it if expanded. */
  private record Piece(int offset, Span origin, boolean expanded) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Piece> pieces = new ArrayList<>();

  ExpandedText() {}

  /** Adds the text from {@code start} to where the cursor is, which must be within one line. */
  void append(Cursor cursor, int start, Span origin) {
    pieces.add(new Piece(text.length(), origin, cursor.isExpansion()));
    text.append(cursor.text, start, cursor.offset());
  }

  void append(String replacement, Span origin) {
    pieces.add(new Piece(text.length(), origin, true));
    text.append(replacement);
  }

  int length() {
    return text.length();
  }

  /** The text, without comments or directives. */
  public String text() {
    return text.toString();
  }

  /** Where the characters at {@code offset} were written, or the macro that made them was used. */
  public Span span(int offset, int length) {
    int low = 0;
    int high = pieces.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (pieces.get(middle).offset() <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    Piece piece = pieces.get(low);
    Span origin = piece.origin();
    if (piece.expanded()) {
      return origin;
    }
    return new Span(
        origin.file(), origin.line(), origin.column() + offset - piece.offset(), length);
  }
}
