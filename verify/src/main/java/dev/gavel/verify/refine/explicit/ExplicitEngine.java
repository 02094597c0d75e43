package dev.gavel.verify.refine.explicit;

import dev.gavel.verify.refine.explicit.Partial.Source;
import dev.gavel.verify.refine.machine.Budget;
import dev.gavel.verify.refine.machine.Finding;
import dev.gavel.verify.refine.machine.LimitReached;
import dev.gavel.verify.refine.machine.Machine;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/** Decides refinement by visiting every reachable state. */
public final class ExplicitEngine {
  private ExplicitEngine() {}

  public static Finding check(Machine impl, Machine spec, Budget budget) {
    Set<Source> inImpl = new LinkedHashSet<>();
    Set<Source> inSpec = new LinkedHashSet<>();
    while (true) {
      try {
        return search(new Spaces(impl, inImpl, spec, inSpec, budget), budget);
      } catch (Evaluator.Exposed exposed) {
        // The next round enumerates one more source of undefined bits, if there is time for it.
        if (budget.millisecondsLeft() <= 0) {
          return new Finding.Undecided(Budget.outOfTime().why(), 0);
        }
      } catch (LimitReached limit) {
        return new Finding.Undecided(limit.why(), 0);
      } catch (OutOfMemoryError exhausted) {
        return new Finding.Undecided("the states do not fit in memory", 0);
      }
    }
  }

  private static Finding search(Spaces spaces, Budget budget) {
    Simulation simulation = new Simulation(spaces, budget);
    if (simulation.exists()) {
      int count = spaces.impl.size();
      String how = String.format(Locale.ROOT, "in all %,d reachable states", count);
      return new Finding.Proved(count == 1 ? "in its only state" : how, spaces.impl.idle());
    }
    Finding refuted = new TraceSearch(spaces, budget).run();
    return refuted != null ? refuted : simulation.stuck();
  }
}
