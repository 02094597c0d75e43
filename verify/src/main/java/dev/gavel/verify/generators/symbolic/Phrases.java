package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import java.util.stream.Stream;

/** Words for obligations. They quote a term only if a reader of the source would recognize it. */
final class Phrases {
  /** The name of whatever was not followed exactly. */
  static final String UNKNOWN = "?";

  private static final int MAX_QUOTED = 60;

  private Phrases() {}

  private static boolean areQuotable(Term... terms) {
    return Stream.of(terms)
        .allMatch(
            term ->
                term.variables().stream()
                        .noneMatch(v -> v.isCondition() || v.name().contains(UNKNOWN))
                    && term.toString().length() <= MAX_QUOTED);
  }

  static String index(Term index, Term length) {
    return (areQuotable(index) ? "the index `" + index + "`" : "this index")
        + " must be in range"
        + (areQuotable(length) ? " for " + length + " elements" : "");
  }

  static String range(Term high, Term low) {
    return areQuotable(high, low) ? "the range `[" + high + ":" + low + "]`" : "this range";
  }

  static String bits(Term width) {
    return areQuotable(width) ? width + " bits" : "its width";
  }

  static String literal(Term value, String type, Term width) {
    return (areQuotable(value) ? "`" + value + "`" : "this number")
        + " must fit in "
        + (areQuotable(width) ? "`" + type + "#(" + width + ")`" : "its type");
  }

  /** Returns how a number reads inside the text of an error. */
  static String inText(Term number) {
    return areQuotable(number) ? "<" + number + ">" : UNKNOWN;
  }
}
