package dev.gavel.verify.run;

import dev.gavel.verify.interpret.Machine;
import dev.gavel.verify.interpret.Outcome;
import java.util.List;

/** Decides which rules a {@link Machine} is offered in each cycle. */
public interface Ordering {
  /**
   * Runs the rules of one cycle, short of its tick.
   *
   * @param explains whether the result must also say why the other rules did not fire
   */
  List<Outcome> runCycle(boolean explains);

  /** Whether time alone may enable a rule that was not ready in the last cycle. */
  default boolean isWaiting() {
    return false;
  }

  /** Whether a cycle that changes no state would be repeated for ever. */
  boolean isMemoryless();
}
