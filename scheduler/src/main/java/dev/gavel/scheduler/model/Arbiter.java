package dev.gavel.scheduler.model;

import java.util.ArrayList;
import java.util.List;

/**
 * One arbiter. In each cycle it picks one eligible member, which holds back the members that it
 * conflicts with; the rest then fire by static urgency.
 *
 * @param members most urgent first
 */
public record Arbiter(ArbiterPolicy policy, List<Member> members) {
  /**
   * A rule that takes turns.
   *
   * @param rivals the members that it takes turns with
   * @param yieldsToFiring it is not eligible while one of these fires
   * @param yieldsToReady nor while one of these can fire: whether they do depends on the arbiter
   */
  public record Member(
      int activity,
      List<Integer> rivals,
      List<Integer> yieldsToFiring,
      List<Integer> yieldsToReady) {}

  public List<Integer> activities() {
    List<Integer> activities = new ArrayList<>();
    for (Member member : members) {
      activities.add(member.activity());
    }
    return activities;
  }
}
