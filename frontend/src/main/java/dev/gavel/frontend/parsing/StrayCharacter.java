package dev.gavel.frontend.parsing;

import dev.gavel.ir.diag.CompileError;
import java.util.Locale;

/** Words the error for a character that starts no token, and that may be hard to see. */
public final class StrayCharacter {
  private StrayCharacter() {}

  /** The character itself if it shows in print, and otherwise its code. */
  public static String shown(int character) {
    return isInvisible(character)
        ? String.format(Locale.ROOT, "U+%04X", character)
        : Character.toString(character);
  }

  /** Adds the cure for the characters that come of pasting from a document. */
  public static CompileError withCure(CompileError error, int character) {
    if (isInvisible(character)) {
      return error.withNote("it does not show in an editor; delete it, or type a plain space");
    }
    return switch (character) {
      case '\u201c', '\u201d' -> error.withNote("write a plain `\"`");
      case '\u2018', '\u2019' -> error.withNote("write a plain `'`");
      case '\u2013', '\u2014', '\u2212' -> error.withNote("write a plain `-`");
      default -> error;
    };
  }

  private static boolean isInvisible(int character) {
    return Character.isISOControl(character)
        || Character.isSpaceChar(character)
        || Character.getType(character) == Character.FORMAT;
  }
}
