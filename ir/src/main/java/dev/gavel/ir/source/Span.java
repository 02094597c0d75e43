package dev.gavel.ir.source;

import org.jspecify.annotations.Nullable;

/**
 * A run of characters on one line of a source file.
 *
 * @param file the path as the user gave it; the library's files start with {@link #LIBRARY_PREFIX}
 * @param line counted from 1; 0 when the place is unknown
 * @param column counted from 1, in characters
 * @param tabShift how much further right it shows than {@code column}, with tab stops every eight
 * @param expansion the innermost macro that made the text, if this is the use of a macro
 */
public record Span(
    String file, int line, int column, int length, int tabShift, @Nullable Expansion expansion) {
  /** The place of something that no source file states. */
  public static final Span NONE = new Span("", 0, 0, 0);

  /** Starts the path of every file of the standard library. */
  public static final String LIBRARY_PREFIX = "%/";

  /** A place that follows no tab, and whose text no macro made. */
  public Span(String file, int line, int column, int length) {
    this(file, line, column, length, 0, null);
  }

  /** The column for text that reaches the output, which must not change if blanks become tabs. */
  public int shownColumn() {
    return column + tabShift;
  }

  public boolean isKnown() {
    return line > 0;
  }

  /** Whether this is a place that the user wrote, and so worth pointing at. */
  public boolean isInUserSource() {
    return isKnown() && !file.startsWith(LIBRARY_PREFIX);
  }

  /** Returns this span, or {@code fallback} if it is unknown. */
  public Span or(Span fallback) {
    return isKnown() ? this : fallback;
  }

  /** The {@code size} characters that start {@code skipped} into the text at this place. */
  public Span part(int skipped, int size) {
    if (expansion == null) {
      return isKnown() ? new Span(file, line, column + skipped, size, tabShift, null) : this;
    }
    Span written = expansion.written().part(skipped, size);
    return new Span(
        file,
        line,
        column,
        length,
        tabShift,
        new Expansion(expansion.macro(), written, expansion.outer()));
  }

  /** The place of {@code text} from the body of {@code macro}, when this is a use of the macro. */
  public Span expanding(String macro, Span text) {
    return new Span(
        file, line, column, length, tabShift, new Expansion(macro, text.written(), expansion));
  }

  /** Where the characters themselves are: in a macro's body, if one made them. */
  public Span written() {
    return expansion == null ? this : expansion.written();
  }

  /** Extends this span to the end of {@code last}, if that ends later on the same line. */
  public Span through(Span last) {
    int end = last.column + last.length;
    boolean extendsLine = last.line == line && last.file.equals(file) && end > column + length;
    return extendsLine ? new Span(file, line, column, end - column, tabShift, expansion) : this;
  }

  @Override
  public String toString() {
    return isKnown() ? file + ":" + line + ":" + column : "(no place)";
  }
}
