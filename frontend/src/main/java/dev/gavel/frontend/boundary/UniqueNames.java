package dev.gavel.frontend.boundary;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out names, settling clashes with the suffixes {@code _1}, {@code _2} and so on. */
public final class UniqueNames {
  private final Set<String> taken = new HashSet<>();

  /** The last suffix given to each name, so that a loop of n clashes takes linear time. */
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  public String claim(String wanted) {
    if (taken.add(wanted)) {
      return wanted;
    }
    int suffix = lastSuffix.getOrDefault(wanted, 0);
    String name;
    do {
      suffix++;
      name = wanted + "_" + suffix;
    } while (!taken.add(name));
    lastSuffix.put(wanted, suffix);
    return name;
  }
}
