package dev.gavel.driver.report;

import dev.gavel.ir.rules.Relation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that the page shows, as its script reads it from JSON. An activity is a rule or a method, and
 * is referred to by its index.
 *
 * @param definitions the terms that conditions refer to, each as {@code %name = term}
 * @param sources the lines that are shown, by file and number
 */
record Report(
    String module,
    List<Activity> activities,
    List<Integer> urgency,
    List<Integer> execution,
    List<Arbiter> arbiters,
    Matrix matrix,
    List<String> definitions,
    Map<String, Map<Integer, String>> sources) {

  /** Some lines of a file, both ends included. */
  record Place(String file, int line, int lastLine) {}

  /**
   * A rule or a method.
   *
   * @param guard the terms of its own condition
   * @param implicit those of its implicit condition
   * @param rivals the more urgent activities that it conflicts with
   * @param after the activities that must execute before it
   * @param omitted how many more of those two kinds there are
   */
  record Activity(
      String name,
      boolean isMethod,
      @Nullable Place place,
      List<String> attributes,
      List<String> guard,
      List<String> implicit,
      boolean neverFires,
      List<Call> calls,
      List<Rival> rivals,
      List<Ordering> after,
      int omitted) {}

  /** A method of a child that an activity calls. */
  record Call(String method, boolean acts, @Nullable Place place) {}

  /** Why one activity cannot execute before another: a call of each, by index, or else a text. */
  record Reason(@Nullable Integer firstCall, @Nullable Integer secondCall, @Nullable String text) {}

  /** What settles a conflict. */
  enum Settlement {
    ATTRIBUTE,
    WIRE,
    ARBITER,
    CALLER,
    RANK
  }

  /** A conflict, with why this activity cannot go first and why the other cannot. */
  record Rival(int other, Settlement settledBy, Reason notFirst, Reason notSecond) {}

  /** An earlier activity, with why this one cannot go first. */
  record Ordering(int other, Reason notFirst) {}

  /** An arbiter, whose {@code shares} are in the order of its members. */
  record Arbiter(String policy, List<Integer> members, List<Integer> shares) {}

  /** The relations between methods that are not conflict-free, each pair in one direction. */
  record Matrix(List<String> methods, List<Cell> cells) {}

  /** How the method of a row relates to that of a column. */
  record Cell(int row, int column, Relation relation) {}
}
