package dev.gavel.frontend.boundary;

import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Reads the lists of names that attributes carry, such as {@code "a, (b, sub.c), v[2].d"}. */
public final class NameList {
  private final String attribute;
  private final String text;
  private final Span span;
  private int next;

  private NameList(String attribute, String text, Span span) {
    this.attribute = attribute;
    this.text = text;
    this.span = span;
  }

  /**
   * Returns one group for each item: a lone name, or the names between a pair of brackets. Paths
   * are flattened, so that {@code v[2].d} reads as {@code v_2_d}.
   */
  public static List<List<String>> groups(String attribute, String text, Span span) {
    NameList reader = new NameList(attribute, text, span);
    List<List<String>> groups = new ArrayList<>();
    do {
      groups.add(reader.group());
    } while (reader.accept(','));
    if (reader.next < text.length()) {
      throw reader.malformed();
    }
    return groups;
  }

  /** Returns every name that {@code pragma} lists, ignoring brackets. */
  static List<String> names(Pragma pragma) {
    List<String> names = new ArrayList<>();
    for (String text : pragma.values()) {
      for (List<String> group : groups(pragma.name(), text, pragma.span())) {
        names.addAll(group);
      }
    }
    return names;
  }

  private List<String> group() {
    if (!accept('(')) {
      return List.of(path());
    }
    List<String> names = new ArrayList<>();
    do {
      names.add(path());
    } while (accept(','));
    expect(')');
    return names;
  }

  private String path() {
    StringBuilder path = new StringBuilder(word());
    while (true) {
      if (accept('.')) {
        path.append('_').append(word());
      } else if (accept('[')) {
        path.append('_').append(word());
        expect(']');
      } else {
        return path.toString();
      }
    }
  }

  private String word() {
    boolean escaped = accept('\\');
    int start = next;
    while (next < text.length() && continuesWord(text.charAt(next), escaped)) {
      next++;
    }
    if (next == start) {
      throw malformed();
    }
    return text.substring(start, next);
  }

  private static boolean continuesWord(char c, boolean escaped) {
    return escaped
        ? !Character.isWhitespace(c)
        : Character.isLetterOrDigit(c) || c == '_' || c == '$';
  }

  private boolean accept(char c) {
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    boolean found = next < text.length() && text.charAt(next) == c;
    if (found) {
      next++;
    }
    return found;
  }

  private void expect(char c) {
    if (!accept(c)) {
      throw malformed();
    }
  }

  private RuntimeException malformed() {
    return ElaborationFault.BAD_ATTRIBUTE_VALUE.error(
        span, attribute, "a list of names separated by commas");
  }
}
