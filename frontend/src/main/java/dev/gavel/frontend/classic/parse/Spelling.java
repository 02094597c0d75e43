package dev.gavel.frontend.classic.parse;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** How keywords and punctuation are written. */
final class Spelling {
  /** The symbols in the grammar's order, from {@code LPAREN} on. */
  private static final String[] SYMBOLS = {
    "(", ")", "[", "]", "{", "}", "{-#", "#-}", ",", ";", "`", "_", ".", "..", ":", "::", "=", "<-",
    "->", "=>", "==>", "\\", "@", "|"
  };

  private final Map<String, Integer> types = new HashMap<>();

  Spelling() {
    for (int type = ClassicParser.ACTION; type <= ClassicParser.BAR; type++) {
      types.put(of(type), type);
    }
  }

  /** The token type of a keyword or symbol, or else {@code otherwise}. */
  int typeOf(String text, int otherwise) {
    return types.getOrDefault(text, otherwise);
  }

  static boolean isKeyword(int type) {
    return type >= ClassicParser.ACTION && type < ClassicParser.LPAREN;
  }

  /** The text of a keyword or symbol. A keyword's token is named after it. */
  static String of(int type) {
    return switch (type) {
      case ClassicParser.VALUEOF -> "valueOf";
      case ClassicParser.STRINGOF -> "stringOf";
      default ->
          isKeyword(type)
              ? ClassicParser.VOCABULARY.getSymbolicName(type).toLowerCase(Locale.ROOT)
              : SYMBOLS[type - ClassicParser.LPAREN];
    };
  }
}
