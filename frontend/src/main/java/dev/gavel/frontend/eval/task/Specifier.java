package dev.gavel.frontend.eval.task;

import java.util.ArrayList;
import java.util.List;

/** The place in a format string of a specifier that consumes an argument, such as {@code %0d}. */
record Specifier(int start, int end) {
  private static final String MODIFIERS = "0123456789.-+";
  private static final String WITHOUT_ARGUMENT = "%mMlL";

  static List<Specifier> findAll(String format) {
    List<Specifier> found = new ArrayList<>();
    int start = format.indexOf('%');
    while (start >= 0) {
      int letter = start + 1;
      while (letter < format.length() && MODIFIERS.indexOf(format.charAt(letter)) >= 0) {
        letter++;
      }
      if (letter < format.length() && WITHOUT_ARGUMENT.indexOf(format.charAt(letter)) < 0) {
        found.add(new Specifier(start, letter + 1));
      }
      start = format.indexOf('%', letter + 1);
    }
    return found;
  }
}
