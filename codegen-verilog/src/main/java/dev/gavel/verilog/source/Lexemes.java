package dev.gavel.verilog.source;

/** Steps over text before it is parsed, keeping strings, escaped names and words whole. */
final class Lexemes {
  private Lexemes() {}

  /** Where the string, name or single character at {@code start} ends. */
  static int end(String text, int start) {
    char first = text.charAt(start);
    int end = start + 1;
    if (first == '"') {
      while (end < text.length() && text.charAt(end) != '"' && text.charAt(end) != '\n') {
        end += text.charAt(end) == '\\' ? 2 : 1;
      }
      return Math.min(text.length(), end + 1);
    } else if (first == '\\') {
      while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
        end++;
      }
      return end;
    }
    return Math.max(end, endOfWord(text, start));
  }

  static int endOfWord(String text, int start) {
    int end = start;
    while (end < text.length() && isInWord(text.charAt(end))) {
      end++;
    }
    return end;
  }

  static int skipSpace(String text, int start) {
    int end = start;
    while (end < text.length() && Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isInWord(char c) {
    return c == '_' || c == '$' || Character.isLetterOrDigit(c);
  }
}
