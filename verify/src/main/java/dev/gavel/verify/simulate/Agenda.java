package dev.gavel.verify.simulate;

import dev.gavel.ir.diag.ValidationFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The work that is due at one instant: logic whose inputs changed, and nonblocking writes. */
final class Agenda {
  /** Logic runs more than once only if it feeds some bits of a vector from others, or is a loop. */
  private static final int MOST_RUNS_OF_EACH = 1000;

  private final List<Driver> ranked = new ArrayList<>();
  private final BitSet due = new BitSet();
  private final List<Runnable> writes = new ArrayList<>();
  private int firstDue;
  private boolean hasChanged;
  private @Nullable Span unknownCondition;

  /** Ranks the design's logic, all of which is then due. */
  void start(List<Driver> drivers) {
    drivers.forEach(this::rank);
    due.set(0, ranked.size());
    firstDue = 0;
  }

  private void rank(Driver driver) {
    if (driver.rank == Driver.UNRANKED) {
      driver.rank = 0;
      for (Signal read : driver.reads) {
        read.readers.add(driver);
        read.writers.forEach(this::rank);
      }
      driver.rank = ranked.size();
      ranked.add(driver);
    }
  }

  /** Notes that a signal with these readers has a new value. */
  void wake(List<Driver> readers) {
    hasChanged = true;
    for (Driver reader : readers) {
      due.set(reader.rank);
      firstDue = Math.min(firstDue, reader.rank);
    }
  }

  /** Runs logic until no input of any has changed. */
  void propagate() {
    long allowed = (long) MOST_RUNS_OF_EACH * ranked.size();
    for (int next = due.nextSetBit(firstDue); next >= 0; next = due.nextSetBit(firstDue)) {
      Driver driver = ranked.get(next);
      if (--allowed < 0) {
        throw ValidationFault.NOT_SIMULATED.error(driver.span, "logic that never settles");
      }
      firstDue = next;
      due.clear(next);
      driver.body.run();
      if (driver.isProcedural) {
        due.clear(next);
      }
    }
    firstDue = ranked.size();
  }

  void defer(Runnable write) {
    writes.add(write);
  }

  /** Performs the nonblocking writes in order, and says whether any changed a value. */
  boolean commit() {
    hasChanged = false;
    writes.forEach(Runnable::run);
    writes.clear();
    return hasChanged;
  }

  void noteUnknownCondition(Span span) {
    if (unknownCondition == null) {
      unknownCondition = span;
    }
  }

  @Nullable Span takeUnknownCondition() {
    Span taken = unknownCondition;
    unknownCondition = null;
    return taken;
  }
}
