package dev.gavel.frontend.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * What all the options of a choice start and end with. A loop that extends an action or a format
 * under a condition would double its size each time round, unless that is kept outside the choice.
 *
 * @param <T> the parts of an option, which are shared only if they are the same object
 * @param middles what is left of each option
 */
public record SharedEnds<T>(List<T> start, List<List<T>> middles, List<T> end) {
  public static <T> SharedEnds<T> of(List<List<T>> options) {
    int shortest = Integer.MAX_VALUE;
    for (List<T> option : options) {
      shortest = Math.min(shortest, option.size());
    }
    int prefix = 0;
    while (prefix < shortest && allShare(options, prefix, false)) {
      prefix++;
    }
    int suffix = 0;
    while (prefix + suffix < shortest && allShare(options, suffix, true)) {
      suffix++;
    }
    List<List<T>> middles = new ArrayList<>(options.size());
    for (List<T> option : options) {
      middles.add(option.subList(prefix, option.size() - suffix));
    }
    List<T> first = options.get(0);
    return new SharedEnds<>(
        first.subList(0, prefix), middles, first.subList(first.size() - suffix, first.size()));
  }

  private static <T> boolean allShare(List<List<T>> options, int position, boolean fromEnd) {
    Set<T> found = Collections.newSetFromMap(new IdentityHashMap<>());
    for (List<T> option : options) {
      found.add(option.get(fromEnd ? option.size() - 1 - position : position));
    }
    return found.size() == 1;
  }
}
