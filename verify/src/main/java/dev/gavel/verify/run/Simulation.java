package dev.gavel.verify.run;

import dev.gavel.verify.flat.Step;
import dev.gavel.verify.interpret.Machine;
import dev.gavel.verify.interpret.Outcome;
import dev.gavel.verify.interpret.Tick;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The loop over cycles. */
public final class Simulation {
  /** No limit on the number of cycles. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  private Simulation() {}

  /** Why a simulation stopped. */
  public enum Ending {
    /** By {@code $finish} or {@code $stop}. */
    FINISHED,
    /** By {@code $fatal}. */
    FATAL,
    NOTHING_FIRES,
    /** Rules fire, but they change nothing and run no task. Only without a limit. */
    NOTHING_CHANGES,
    LIMIT,
    /** Nothing reads the output any more. */
    ABANDONED
  }

  /** Runs at most {@code cycles} cycles, and asks {@code isAbandoned} after each. */
  public static Ending run(
      Machine machine,
      Ordering ordering,
      long cycles,
      List<Recorder> recorders,
      BooleanSupplier isAbandoned) {
    boolean explains = recorders.stream().anyMatch(Recorder::wantsReasons);
    while (machine.cycle() < cycles) {
      long tasksBefore = machine.tasksRun();
      List<Outcome> outcomes = ordering.runCycle(explains);
      recorders.forEach(recorder -> recorder.rulesRan(machine.cycle(), outcomes));
      Tick tick = machine.tick();
      recorders.forEach(recorder -> recorder.ticked(tick));
      boolean anyFired = false;
      for (Outcome outcome : outcomes) {
        if (outcome instanceof Outcome.Firing firing) {
          anyFired = true;
          Step.Task ending = firing.ending();
          if (ending != null) {
            return ending.task().name().equals("$fatal") ? Ending.FATAL : Ending.FINISHED;
          }
        }
      }
      if (tick.changesNothing() && !ordering.isWaiting() && machine.tasksRun() == tasksBefore) {
        if (!anyFired) {
          return Ending.NOTHING_FIRES;
        }
        if (cycles == UNLIMITED && ordering.isMemoryless()) {
          return Ending.NOTHING_CHANGES;
        }
      }
      if (isAbandoned.getAsBoolean()) {
        return Ending.ABANDONED;
      }
    }
    return Ending.LIMIT;
  }
}
