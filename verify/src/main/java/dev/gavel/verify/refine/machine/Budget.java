package dev.gavel.verify.refine.machine;

import java.time.Duration;

/** The limits on one check. */
public final class Budget {
  private final long deadline;
  private final int states;

  private Budget(long deadline, int states) {
    this.deadline = deadline;
    this.states = states;
  }

  /** Starts the clock. */
  public static Budget of(Duration time, int states) {
    return new Budget(System.nanoTime() + time.toNanos(), states);
  }

  /** A budget with a fraction of the time that is left. */
  public Budget share(double fraction) {
    long now = System.nanoTime();
    return new Budget(now + (long) ((deadline - now) * fraction), states);
  }

  public int states() {
    return states;
  }

  public long millisecondsLeft() {
    return Duration.ofNanos(deadline - System.nanoTime()).toMillis();
  }

  public void checkTime() {
    if (deadline - System.nanoTime() <= 0) {
      throw outOfTime();
    }
  }

  public void checkStates(long count) {
    if (count > states) {
      throw new LimitReached("the search needs more than " + states + " states (--max-states)");
    }
  }

  public static LimitReached outOfTime() {
    return new LimitReached("the time ran out (--timeout)");
  }
}
