package dev.gavel.scheduler;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.rules.RuleModule;

/** Schedules one module. */
public final class Scheduler {
  private Scheduler() {}

  /**
   * Recurses as deep as the module's expressions, so it needs a large stack. The result means
   * nothing if an error was reported.
   */
  public static ScheduledModule schedule(
      RuleModule module, SchedulerOptions options, Diagnostics diagnostics) {
    throw new InternalCompilerError("the scheduler has no passes yet");
  }
}
