package dev.gavel.frontend.eval;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.EvaluationFault;

/**
 * Stops an evaluation that has passed its {@link Limits} on steps, recursion or memory. A step is a
 * call of one of the user's functions. The library's work is counted in smaller units, so that the
 * limit says little about how that is written.
 */
public final class Budget {
  public static final int UNITS_PER_STEP = 16;

  private static final int UNITS_BETWEEN_CHECKS = 1024;
  private static final int MEGABYTE_BITS = 20;
  private static final String MUST_END =
      "a loop or recursion must end on a condition that is known during elaboration";

  private final Evaluator evaluator;
  private final Limits limits;
  private long leastHeap = heapInUse();
  private long megabytesWorthCollecting;
  private long units;
  private long nextCheck;
  private long warnings;
  private long depth;
  private boolean isSpent;

  Budget(Evaluator evaluator, Limits limits) {
    this.evaluator = evaluator;
    this.limits = limits;
    this.megabytesWorthCollecting = limits.megabytes();
  }

  /** Counts work: a unit is about what one call inside the library costs. */
  public void spend(long count) {
    units += count;
    if (units >= nextCheck) {
      nextCheck = units + UNITS_BETWEEN_CHECKS;
      checkSteps();
      checkMemory();
    }
  }

  /** Counts the start of work that takes {@code levels} of stack until {@link #ascend}. */
  public void descend(int levels) {
    depth += levels;
    if (depth > limits.recursion()) {
      throw spent(
          EvaluationFault.RECURSION_TOO_DEEP
              .error(evaluator.site(), limits.recursion())
              .withNote(MUST_END)
              .withNote("if this one does, raise the limit with `--max-recursion`"));
    }
  }

  public void ascend(int levels) {
    depth -= levels;
  }

  /** Forgets the work that a fault has cut short. */
  void unwind() {
    depth = 0;
  }

  /** Whether a limit has been passed, so that nothing more should be tried. */
  boolean isSpent() {
    return isSpent;
  }

  private void checkSteps() {
    long steps = units / UNITS_PER_STEP;
    String module = evaluator.options().moduleName();
    if (steps > limits.steps()) {
      throw spent(
          EvaluationFault.TOO_MANY_STEPS
              .error(evaluator.site(), module, limits.steps())
              .withNote(MUST_END)
              .withNote("if this one does, raise the limit with `-steps`"));
    }
    if (steps / limits.stepsPerWarning() > warnings) {
      warnings = steps / limits.stepsPerWarning();
      evaluator
          .diagnostics()
          .warning(
              EvaluationFault.MANY_STEPS,
              evaluator.site(),
              module,
              warnings * limits.stepsPerWarning());
    }
  }

  /** Only a collection tells what is still needed, and it is too slow to do often. */
  private void checkMemory() {
    if (growth() <= megabytesWorthCollecting) {
      return;
    }
    System.gc();
    long needed = growth();
    if (needed > limits.megabytes()) {
      throw spent(
          EvaluationFault.TOO_MUCH_MEMORY
              .error(evaluator.site(), evaluator.options().moduleName(), limits.megabytes())
              .withNote("`--max-memory` raises the limit"));
    }
    megabytesWorthCollecting = Math.max(limits.megabytes(), needed + limits.megabytes() / 2);
  }

  /** Measures from the lowest point, since at the start the heap may be mostly garbage. */
  private long growth() {
    long heap = heapInUse();
    leastHeap = Math.min(leastHeap, heap);
    return (heap - leastHeap) >> MEGABYTE_BITS;
  }

  private static long heapInUse() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private CompileError spent(CompileError error) {
    isSpent = true;
    return error;
  }
}
