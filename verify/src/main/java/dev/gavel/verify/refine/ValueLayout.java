package dev.gavel.verify.refine;

import java.util.ArrayList;
import java.util.List;

/** Breaks the text of a long struct or vector into lines, at the commas of its outer brackets. */
final class ValueLayout {
  private static final String INDENT = "  ";
  private static final int SHORTEST_RUN = 3;

  private ValueLayout() {}

  static List<String> lines(String text, int width) {
    int open = 0;
    while (open < text.length() && "({".indexOf(text.charAt(open)) < 0) {
      open++;
    }
    if (text.length() <= width || open >= text.length() - 1) {
      return List.of(text);
    }
    List<String> members = members(text.substring(open + 1, text.length() - 1));
    List<String> lines = new ArrayList<>(List.of(text.substring(0, open + 1)));
    boolean hasRoom = false;
    for (int i = 0, end = 1; i < members.size(); i = end++) {
      while (end < members.size() && members.get(end).equals(members.get(i))) {
        end++;
      }
      end = end - i < SHORTEST_RUN ? i + 1 : end;
      String after =
          (end - i > 1 ? " /* " + (end - i) + " times */" : "")
              + (end < members.size() ? "," : text.substring(text.length() - 1));
      List<String> inner = lines(members.get(i), width - INDENT.length());
      String last = lines.get(lines.size() - 1);
      if (hasRoom && last.length() + members.get(i).length() + after.length() < width) {
        lines.set(lines.size() - 1, last + " " + members.get(i));
      } else {
        inner.forEach(line -> lines.add(INDENT + line));
      }
      lines.set(lines.size() - 1, lines.get(lines.size() - 1) + after);
      hasRoom = inner.size() == 1;
    }
    return lines;
  }

  private static List<String> members(String inside) {
    List<String> members = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < inside.length(); i++) {
      char letter = inside.charAt(i);
      depth += letter == '(' || letter == '{' ? 1 : letter == ')' || letter == '}' ? -1 : 0;
      if (letter == ',' && depth == 0) {
        members.add(inside.substring(start, i).strip());
        start = i + 1;
      }
    }
    members.add(inside.substring(start).strip());
    return members;
  }
}
