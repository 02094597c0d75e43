package dev.gavel.scheduler.model;

import java.util.List;

/**
 * The static schedule.
 *
 * @param urgency the activities, in the order in which it is decided whether they fire
 * @param execution the order of their effects; a number from {@link Design#size()} up stands for
 *     one of the {@link Directives#exclusionChecks()}
 * @param blockers for each activity, the more urgent ones that it conflicts with, most urgent first
 * @param ruleBetween the pairs of methods between which some rule has to execute
 */
public record Schedule(
    List<Integer> urgency,
    List<Integer> execution,
    List<List<Integer>> blockers,
    PairSet ruleBetween) {

  public List<Integer> blockersOf(int activity) {
    return blockers.get(activity);
  }

  /** Maps each member of {@link #urgency} or {@link #execution} to its place there. */
  public static int[] positions(List<Integer> order) {
    int[] positions = new int[order.size()];
    for (int i = 0; i < order.size(); i++) {
      positions[order.get(i)] = i;
    }
    return positions;
  }
}
