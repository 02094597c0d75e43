package dev.gavel.verify.model;

import java.util.ArrayList;
import java.util.List;

/**
 * One of the steps that an element takes within a cycle when rules are composed. A stage sees the
 * stored state as the earlier stages of its own chain left it, and does what a cycle would.
 */
public record Stage(int chain, int step) {
  /** The stage of the rules that are in no sequence; its changes are made last. */
  public static final Stage PLAIN = new Stage(Integer.MAX_VALUE, 0);

  /** All the stages of chains of these lengths, in the order of their changes. */
  public static List<Stage> of(List<Integer> lengths) {
    List<Stage> stages = new ArrayList<>();
    for (int chain = 0; chain < lengths.size(); chain++) {
      for (int step = 0; step < lengths.get(chain); step++) {
        stages.add(new Stage(chain, step));
      }
    }
    stages.add(PLAIN);
    return stages;
  }

  /** The name of this stage's own copy of a port or method. */
  public String name(String plain) {
    return chain == PLAIN.chain ? plain : plain + "@" + chain + "." + step;
  }

  public boolean isBefore(Stage other) {
    return chain != other.chain ? chain < other.chain : step < other.step;
  }
}
