package dev.gavel.scheduler.report;

import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Conflicts;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Obstacle;
import dev.gavel.scheduler.model.Plan;
import java.util.ArrayList;
import java.util.List;

/** Explains how pairs of rules bear on each other. */
public final class RuleRelations {
  private static final String ANY = "*";

  private RuleRelations() {}

  /** Either name may be {@code *}, or start with {@code RL_}. Empty if no pair matches. */
  public static String describe(Plan plan, String firstName, String secondName) {
    Design design = plan.design();
    StringBuilder text = new StringBuilder();
    for (int first : matching(design, firstName)) {
      for (int second : matching(design, secondName)) {
        if (first < second || (first > second && !firstName.equals(secondName))) {
          text.append(design.activity(first)).append(" and ").append(design.activity(second));
          text.append(": ").append(summary(plan, first, second)).append('\n');
          addObstacle(plan, first, second, text);
          addObstacle(plan, second, first, text);
        }
      }
    }
    return text.toString();
  }

  private static List<Integer> matching(Design design, String name) {
    List<Integer> found = new ArrayList<>();
    for (int index = 0; index < design.size(); index++) {
      Activity activity = design.activity(index);
      if (name.equals(ANY) || name.equals(activity.name()) || name.equals(activity.signalName())) {
        found.add(index);
      }
    }
    return found;
  }

  private static String summary(Plan plan, int one, int other) {
    Conflicts conflicts = plan.analysis().conflicts();
    if (conflicts.conflict(one, other)) {
      if (plan.schedule().blockersOf(one).contains(other)) {
        return "they conflict, and the second is more urgent";
      }
      return plan.schedule().blockersOf(other).contains(one)
          ? "they conflict, and the first is more urgent"
          : "they conflict";
    }
    if (conflicts.forbids(one, other) || conflicts.forbids(other, one)) {
      return conflicts.forbids(one, other)
          ? "the second executes first"
          : "the first executes first";
    }
    return plan.analysis().areExclusive(one, other)
        ? "they are never ready together"
        : "either order is possible";
  }

  private static void addObstacle(Plan plan, int earlier, int later, StringBuilder text) {
    Obstacle obstacle = plan.analysis().conflicts().obstacle(earlier, later);
    if (obstacle != null) {
      text.append("  ").append(plan.design().activity(earlier)).append(" cannot execute first: ");
      text.append(obstacle.explain()).append('\n');
    }
  }
}
