package dev.gavel.frontend.eval;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.source.Span;

/**
 * Stops an evaluation that seems not to end. A step is a call of one of the user's functions. Calls
 * inside the library count for less, so that the limit says little about how that is written.
 */
final class StepCounter {
  private static final int LIBRARY_CALLS_PER_STEP = 16;

  private final EvaluatorOptions options;
  private final Diagnostics diagnostics;
  private final long interval;
  private long remaining;
  private long intervalsUsed;

  StepCounter(EvaluatorOptions options, Diagnostics diagnostics) {
    this.options = options;
    this.diagnostics = diagnostics;
    long longest = Long.MAX_VALUE / LIBRARY_CALLS_PER_STEP;
    this.interval = Math.min(options.stepWarningInterval(), longest) * LIBRARY_CALLS_PER_STEP;
    this.remaining = interval;
  }

  void count(boolean isUserCode, Span site) {
    remaining -= isUserCode ? LIBRARY_CALLS_PER_STEP : 1;
    if (remaining >= 0) {
      return;
    }
    remaining = interval;
    intervalsUsed++;
    long steps = intervalsUsed * options.stepWarningInterval();
    if (intervalsUsed >= options.maxStepIntervals()) {
      throw EvaluationFault.TOO_MANY_STEPS
          .error(site, options.moduleName(), steps)
          .withNote("a loop or recursion must end on a condition known during elaboration")
          .withNote("if it does, raise the limit with -steps-max-intervals");
    }
    diagnostics.warning(EvaluationFault.MANY_STEPS, site, options.moduleName(), steps);
  }
}
