package dev.gavel.frontend.preprocess;

import dev.gavel.ir.source.Span;

/** Measures places along one line of a text after another, from left to right. */
public final class Ruler {
  private static final int TAB_STOP = 8;

  private final String text;
  private int lineStart;
  private int measured;
  private int tabShift;

  public Ruler(String text) {
    this.text = text;
  }

  public void startLine(int offset) {
    lineStart = offset;
    measured = offset;
    tabShift = 0;
  }

  /** The place of {@code offset}, which is not before any measured so far on this line. */
  public Span span(String file, int line, int offset, int length) {
    for (; measured < offset; measured++) {
      if (text.charAt(measured) == '\t') {
        tabShift += TAB_STOP - 1 - (measured - lineStart + tabShift) % TAB_STOP;
      }
    }
    return new Span(file, line, offset - lineStart + 1, length, tabShift, null);
  }
}
