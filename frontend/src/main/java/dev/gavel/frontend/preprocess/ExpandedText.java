package dev.gavel.frontend.preprocess;

import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Text put together by the preprocessor, with the source position of every character. */
public final class ExpandedText {
  /** From {@code offset} on, the characters are those that were written from {@code origin} on. */
  private record Piece(int offset, Span origin) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Piece> pieces = new ArrayList<>();

  ExpandedText() {}

  /** Adds text that starts at {@code origin} and lies within one line. */
  void append(String added, Span origin) {
    pieces.add(new Piece(text.length(), origin));
    text.append(added);
  }

  /** Adds a part of {@code source}, whose positions {@code place} translates. */
  void append(ExpandedText source, int start, int end, UnaryOperator<Span> place) {
    int from = start;
    for (int i = source.pieceAt(start); from < end; i++) {
      Piece piece = source.pieces.get(i);
      int to =
          i + 1 < source.pieces.size() ? Math.min(end, source.pieces.get(i + 1).offset()) : end;
      append(
          source.text.substring(from, to),
          place.apply(piece.origin().part(from - piece.offset(), 1)));
      from = to;
    }
  }

  /** Returns a copy without white space at either end. */
  ExpandedText stripped() {
    String whole = text();
    int start = whole.length() - whole.stripLeading().length();
    ExpandedText stripped = new ExpandedText();
    stripped.append(this, start, whole.stripTrailing().length(), UnaryOperator.identity());
    return stripped;
  }

  int length() {
    return text.length();
  }

  int pieceCount() {
    return pieces.size();
  }

  /** The text, without comments or directives. */
  public String text() {
    return text.toString();
  }

  /** Where the characters at {@code offset} were written, or the macro that made them was used. */
  public Span span(int offset, int length) {
    Piece piece = pieces.get(pieceAt(offset));
    return piece.origin().part(offset - piece.offset(), length);
  }

  private int pieceAt(int offset) {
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
    return low;
  }
}
