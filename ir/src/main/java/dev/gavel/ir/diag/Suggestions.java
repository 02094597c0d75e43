package dev.gavel.ir.diag;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Offers the names that an unknown one may have been meant for. */
public final class Suggestions {
  private static final int MOST_SHOWN = 5;

  private static final int MOST_NEAR = 3;

  /** Longer names are not typed by hand, and would be slow to compare. */
  private static final int LONGEST_COMPARED = 100;

  private Suggestions() {}

  /** The few {@code known} names that {@code written} could be a slip for; often none. */
  public static List<String> near(String written, Collection<String> known) {
    int nearest = written.length() > LONGEST_COMPARED ? -1 : written.length() / 3;
    List<String> found = new ArrayList<>();
    for (String name : new TreeSet<>(known)) {
      if (name.equals(written) || Math.abs(name.length() - written.length()) > nearest) {
        continue;
      }
      int distance = slips(written.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
      if (distance < nearest) {
        nearest = distance;
        found.clear();
      }
      if (distance == nearest && found.size() < MOST_NEAR) {
        found.add(name);
      }
    }
    return found;
  }

  /** The fewest characters to add, drop, change or swap with a neighbour. */
  private static int slips(String first, String second) {
    int[][] table = new int[first.length() + 1][second.length() + 1];
    for (int i = 0; i <= first.length(); i++) {
      for (int j = 0; j <= second.length(); j++) {
        if (i == 0 || j == 0) {
          table[i][j] = i + j;
          continue;
        }
        int changed = table[i - 1][j - 1] + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
        table[i][j] = Math.min(changed, 1 + Math.min(table[i - 1][j], table[i][j - 1]));
        if (i > 1
            && j > 1
            && first.charAt(i - 1) == second.charAt(j - 2)
            && first.charAt(i - 2) == second.charAt(j - 1)) {
          table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
        }
      }
    }
    return table[first.length()][second.length()];
  }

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
