package dev.gavel.scheduler.order;

import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Design;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The order that decides whatever else is left open: methods, then the run-time checks of
 * exclusion, then rules, with a parent's rules ahead of its inlined children's.
 */
final class Rank {
  private final List<String> scopes = new ArrayList<>();

  private Rank(Design design) {
    for (Activity activity : design.activities()) {
      scopes.add(activity.rule() == null ? "" : activity.rule().scope().replace("_", ""));
    }
  }

  /** Checks are numbered from {@link Design#size()} up. */
  static List<Integer> of(Design design, int checks) {
    List<Integer> ranked = new ArrayList<>();
    List<Integer> rules = new ArrayList<>();
    for (int activity = 0; activity < design.size(); activity++) {
      (design.activity(activity).isMethod() ? ranked : rules).add(activity);
    }
    for (int check = 0; check < checks; check++) {
      ranked.add(design.size() + check);
    }
    ranked.addAll(new Rank(design).sort(rules));
    return ranked;
  }

  /**
   * Scopes are compared as text, so {@code f} counts as a parent of {@code fifo}. That is not a
   * transitive relation, and the outcome depends on the sort: it must be this natural merge sort.
   */
  private boolean goesAfter(int one, int other) {
    String scope = scopes.get(one);
    String otherScope = scopes.get(other);
    if (scope.startsWith(otherScope) != otherScope.startsWith(scope)) {
      return scope.startsWith(otherScope);
    }
    return one > other;
  }

  private List<Integer> sort(List<Integer> rules) {
    List<List<Integer>> runs = runs(rules);
    while (runs.size() > 1) {
      List<List<Integer>> merged = new ArrayList<>();
      for (int i = 0; i < runs.size(); i += 2) {
        merged.add(i + 1 < runs.size() ? merge(runs.get(i), runs.get(i + 1)) : runs.get(i));
      }
      runs = merged;
    }
    return runs.isEmpty() ? List.of() : runs.get(0);
  }

  private List<List<Integer>> runs(List<Integer> rules) {
    List<List<Integer>> runs = new ArrayList<>();
    int start = 0;
    while (start < rules.size()) {
      int end = start + 1;
      boolean descending = end < rules.size() && goesAfter(rules.get(start), rules.get(end));
      while (end < rules.size() && goesAfter(rules.get(end - 1), rules.get(end)) == descending) {
        end++;
      }
      List<Integer> run = new ArrayList<>(rules.subList(start, end));
      if (descending) {
        Collections.reverse(run);
      }
      runs.add(run);
      start = end;
    }
    return runs;
  }

  private List<Integer> merge(List<Integer> left, List<Integer> right) {
    List<Integer> merged = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < left.size() && j < right.size()) {
      merged.add(goesAfter(left.get(i), right.get(j)) ? right.get(j++) : left.get(i++));
    }
    merged.addAll(left.subList(i, left.size()));
    merged.addAll(right.subList(j, right.size()));
    return merged;
  }
}
