package dev.gavel.verify.run;

import dev.gavel.verify.interpret.Outcome;
import dev.gavel.verify.interpret.Tick;
import java.util.List;

/** Watches a {@link Simulation}. */
public interface Recorder {
  /** Whether it has to be told why rules did not fire. */
  default boolean wantsReasons() {
    return false;
  }

  /** The rules of a cycle have run; the machine still has the state that they found. */
  void rulesRan(long cycle, List<Outcome> outcomes);

  /** That cycle has ended. */
  void ticked(Tick tick);
}
