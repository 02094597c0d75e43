package dev.gavel.scheduler.check;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Rule;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Plan;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Checks the attributes by which a rule asserts something about its own scheduling. */
public final class CheckRuleAssertions {
  private CheckRuleAssertions() {}

  public static void run(Plan plan, Diagnostics diagnostics) {
    Design design = plan.design();
    for (Rule rule : design.module().rules()) {
      if (rule.flags().contains(Rule.Flag.NO_IMPLICIT_CONDITIONS)
          && !plan.analysis().prover().alwaysHolds(rule.implicitCondition())) {
        diagnostics.error(
            ScheduleFault.HAS_IMPLICIT_CONDITION,
            rule.span(),
            Activity.of(rule, design.exprs()),
            rule.implicitCondition());
      }
    }
    for (int index = 0; index < design.size(); index++) {
      Activity rule = design.activity(index);
      List<Integer> blockers = plan.schedule().blockersOf(index);
      if (rule.has(Rule.Flag.FIRE_WHEN_ENABLED) && !blockers.isEmpty()) {
        Diagnostic error =
            ScheduleFault.BLOCKED_DESPITE_ATTRIBUTE.at(
                Severity.ERROR, rule.span(), rule, design.describe(blockers));
        diagnostics.report(plan.analysis().notes().whyApart(error, index, blockers.get(0)));
      }
      if (rule.has(Rule.Flag.CAN_SCHEDULE_FIRST)) {
        checkFirst(plan, index, diagnostics);
      }
    }
  }

  private static void checkFirst(Plan plan, int index, Diagnostics diagnostics) {
    Design design = plan.design();
    Activity rule = design.activity(index);
    Set<Integer> earlier = new LinkedHashSet<>(plan.analysis().conflicts().predecessors(index));
    earlier.addAll(plan.schedule().blockersOf(index));
    earlier.addAll(plan.paths().drivers(index, plan.usage()));
    if (!earlier.isEmpty()) {
      Diagnostic error =
          ScheduleFault.CANNOT_BE_FIRST.at(
              Severity.ERROR, rule.span(), rule, design.describe(List.copyOf(earlier)));
      diagnostics.report(
          plan.analysis().notes().whyNotBefore(error, index, earlier.iterator().next()));
    }
    for (MethodRef method : plan.analysis().callsAfterRule(index)) {
      String inside =
          "a rule inside `" + method.instance() + "`, because it calls `" + method + "`";
      diagnostics.error(ScheduleFault.CANNOT_BE_FIRST, rule.span(), rule, inside);
    }
  }
}
