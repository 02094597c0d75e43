package dev.gavel.frontend.preprocess;

import org.jspecify.annotations.Nullable;

/** The C preprocessor's {@code # 12 "file"}, which gives the position of the line after it. */
public record LineMarker(int line, String file) {
  /** The marker at {@code offset} of {@code text}, if one starts a line there. */
  public static @Nullable LineMarker at(String text, int offset) {
    if (!text.startsWith("# ", offset) || (offset > 0 && text.charAt(offset - 1) != '\n')) {
      return null;
    }
    int end = text.indexOf('\n', offset);
    String rest = text.substring(offset + 2, end < 0 ? text.length() : end).strip();
    if (!rest.matches("[0-9]{1,9} \".*\"[ 0-9]*")) {
      return null;
    }
    int quote = rest.indexOf('"');
    return new LineMarker(
        Integer.parseInt(rest.substring(0, quote - 1)),
        rest.substring(quote + 1, rest.lastIndexOf('"')));
  }
}
