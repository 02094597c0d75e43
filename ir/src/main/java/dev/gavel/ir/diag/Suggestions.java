package dev.gavel.ir.diag;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.Collectors;

/** Offers the names that an unknown one may have been meant for. */
public final class Suggestions {
  private static final int MOST_SHOWN = 5;

  private Suggestions() {}

  /** A note that lists the {@code known} names, those most like {@code written} first. */
  public static String insteadOf(String written, Collection<String> known) {
    if (known.isEmpty()) {
      return "there is nothing here that it could name; remove it";
    }
    Comparator<String> byLikeness =
        Comparator.comparingInt(name -> pairsMissing(written, name) + pairsMissing(name, written));
    String nearest =
        known.stream()
            .sorted(byLikeness.thenComparing(Comparator.naturalOrder()))
            .limit(MOST_SHOWN)
            .collect(Collectors.joining("`, `", "`", "`"));
    int hidden = known.size() - MOST_SHOWN;
    return (known.size() == 1 ? "did you mean " : "did you mean one of ")
        + nearest
        + (hidden > 0 ? ", or " + hidden + " more?" : "?");
  }

  /** How many pairs of adjacent characters in {@code name} do not occur in {@code other}. */
  private static int pairsMissing(String name, String other) {
    int missing = 0;
    for (int end = 2; end <= name.length(); end++) {
      if (!other.contains(name.substring(end - 2, end))) {
        missing++;
      }
    }
    return missing;
  }
}
