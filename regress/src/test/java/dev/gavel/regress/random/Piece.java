package dev.gavel.regress.random;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of source text that knows how it may be made simpler.
 *
 * @param template the text, with an {@code @} for each part
 * @param sort a piece may be replaced by one within it that has the same sort, unless it is empty
 * @param simplest the text that may replace it, if any may
 */
record Piece(String template, List<Piece> parts, String sort, @Nullable String simplest) {

  static Piece of(String template, Piece... parts) {
    return new Piece(template, List.of(parts), "", null);
  }

  static Piece joined(String separator, List<Piece> parts) {
    return new Piece(
        String.join(separator, parts.stream().map(part -> "@").toList()), parts, "", null);
  }

  Piece as(String newSort, String newSimplest) {
    return new Piece(template, parts, newSort, newSimplest);
  }

  Piece optional() {
    return as(sort, "");
  }

  Piece withPart(int index, Piece part) {
    List<Piece> changed = new ArrayList<>(parts);
    changed.set(index, part);
    return new Piece(template, changed, sort, simplest);
  }

  String text() {
    StringBuilder text = new StringBuilder();
    appendTo(text);
    return text.toString();
  }

  private void appendTo(StringBuilder text) {
    int from = 0;
    for (Piece part : parts) {
      int hole = template.indexOf('@', from);
      part.appendTo(text.append(template, from, hole));
      from = hole + 1;
    }
    text.append(template, from, template.length());
  }
}
