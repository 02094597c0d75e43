package dev.gavel.scheduler.prepare;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.rules.SchedulePragma;
import dev.gavel.scheduler.SchedulerOptions;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Design;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Removes the rules whose guard is the constant false, and those that do nothing. */
public final class RemoveIdleRules {
  private RemoveIdleRules() {}

  public static Design run(
      RuleModule module,
      List<Activity> activities,
      SchedulerOptions options,
      Diagnostics diagnostics) {
    // An empty rule still does something if it holds others back.
    Set<SchedulePragma.Member> preempting = new HashSet<>();
    for (SchedulePragma pragma : module.pragmas()) {
      if (pragma.kind() == SchedulePragma.Kind.PREEMPTS) {
        preempting.addAll(pragma.groups().get(0));
      }
    }
    List<Activity> kept = new ArrayList<>();
    for (Activity activity : activities) {
      boolean isFalse = options.removeFalseRules() && activity.guard().isFalse();
      boolean isEmpty =
          options.removeEmptyRules()
              && activity.body().isEmpty()
              && !preempting.contains(activity.source());
      if (activity.isMethod() || !(isFalse || isEmpty)) {
        kept.add(activity);
      } else if (!activity.isPiece() && !activity.has(Rule.Flag.NO_WARN)) {
        ScheduleFault fault = isFalse ? ScheduleFault.FALSE_RULE : ScheduleFault.EMPTY_RULE;
        diagnostics.warning(fault, activity.span(), activity);
      }
    }
    return new Design(module, kept);
  }
}
