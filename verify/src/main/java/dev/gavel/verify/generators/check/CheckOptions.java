package dev.gavel.verify.generators.check;

import java.time.Duration;

/**
 * How to check.
 *
 * @param smallestSize sizes below this are not considered
 * @param solverLimit for each question to the solver
 * @param maxSteps how many steps the symbolic elaboration of one definition may make
 */
public record CheckOptions(int smallestSize, Duration solverLimit, long maxSteps) {
  public static final CheckOptions DEFAULT = new CheckOptions(0, Duration.ofMillis(100), 500_000);
}
