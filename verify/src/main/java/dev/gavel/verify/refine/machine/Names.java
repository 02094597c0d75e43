package dev.gavel.verify.refine.machine;

import java.util.List;
import java.util.stream.Collectors;

/** Spells the names of state and of moves. */
public final class Names {
  private static final int MOST_LISTED = 24;

  private Names() {}

  /** As the source would spell it, whether or not the module that holds it is inlined. */
  public static String plain(String name) {
    return name.replace('.', '_');
  }

  /** For a message. */
  public static String listed(List<String> names) {
    String first =
        names.stream()
            .limit(MOST_LISTED)
            .map(name -> "`" + name + "`")
            .collect(Collectors.joining(", "));
    int rest = names.size() - MOST_LISTED;
    return names.isEmpty() ? "none" : rest > 0 ? first + " and " + rest + " more" : first;
  }
}
