package dev.gavel.scheduler.check;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.scheduler.SchedulerOptions;
import dev.gavel.scheduler.firing.FiringLogic;
import dev.gavel.scheduler.logic.Prover;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.model.Usage;
import dev.gavel.scheduler.model.Use;
import java.util.ArrayList;
import java.util.List;

/**
 * Proves what must hold of the firing logic: that methods without a ready port are always ready,
 * and that children's methods without an enable are always called. Warns of what can never fire.
 */
public final class CheckFiring {
  private final List<Integer> starved = new ArrayList<>();
  private final Plan plan;
  private final Design design;
  private final Prover prover;
  private final FiringLogic firing;
  private final SchedulerOptions options;
  private final Diagnostics diagnostics;

  private CheckFiring(Plan plan, SchedulerOptions options, Diagnostics diagnostics) {
    this.plan = plan;
    this.design = plan.design();
    this.prover = plan.analysis().prover();
    this.firing = FiringLogic.symbolic(design, plan.schedule(), plan.arbiters());
    this.options = options;
    this.diagnostics = diagnostics;
  }

  /** Returns the rules that can never fire. */
  public static List<Integer> run(Plan plan, SchedulerOptions options, Diagnostics diagnostics) {
    CheckFiring check = new CheckFiring(plan, options, diagnostics);
    RuleModule module = plan.design().module();
    for (Method method : module.methods()) {
      check.checkReady(method);
    }
    for (int activity : plan.schedule().urgency()) {
      check.checkFires(activity);
    }
    for (Instance instance : module.instances()) {
      for (MethodSignature method : instance.signature().methods()) {
        if (method.isAlwaysEnabled()) {
          check.checkEnabled(instance, method);
        }
      }
    }
    return check.starved;
  }

  private void checkReady(Method method) {
    Expr ready = firing.ready(method);
    if (method.signature().ready() == null && !prover.alwaysHolds(ready)) {
      Severity severity = options.unsafeAlwaysReady() ? Severity.WARNING : Severity.ERROR;
      diagnostics.report(
          ScheduleFault.NOT_ALWAYS_READY.at(severity, method.span(), method.name(), ready));
    } else if (!prover.canHold(ready)) {
      diagnostics.warning(ScheduleFault.NEVER_READY, method.span(), method.name());
    }
  }

  private void checkFires(int activity) {
    Activity rule = design.activity(activity);
    if (rule.isMethod() || rule.has(Rule.Flag.NO_WARN) || firing.canEverFire(activity, prover)) {
      return;
    }
    starved.add(activity);
    Diagnostic warning = ScheduleFault.NEVER_FIRES.at(Severity.WARNING, rule.span(), rule);
    if (!prover.canHold(rule.guard())) {
      diagnostics.report(warning.withNote("its condition is always false"));
      return;
    }
    List<Integer> greedy = new ArrayList<>(plan.schedule().blockersOf(activity));
    greedy.removeIf(blocker -> !prover.canHoldTogether(rule.guard(), firing.willFire(blocker)));
    warning = warning.withNote("whenever it is ready, it loses to " + design.describe(greedy));
    if (!greedy.isEmpty()) {
      warning = plan.analysis().notes().whyApart(warning, greedy.get(0), activity);
    }
    greedy.removeIf(
        blocker ->
            design.activity(blocker).isMethod()
                || plan.analysis().isUrgencyForced(blocker, activity));
    if (options.arbiter() == null && !greedy.isEmpty()) {
      warning = warning.withNote("`--arbiter=round-robin` would make the rules take turns");
    }
    diagnostics.report(warning);
  }

  private void checkEnabled(Instance instance, MethodSignature signature) {
    Exprs exprs = design.exprs();
    MethodRef method = new MethodRef(instance.name(), signature.name());
    Expr enabled = exprs.bool(false);
    for (Usage.Caller caller : plan.usage().callers(method)) {
      for (Use use : caller.uses()) {
        enabled = exprs.or(enabled, exprs.and(firing.willFire(caller.activity()), use.condition()));
      }
    }
    Expr ready = signature.ready() == null ? exprs.bool(true) : exprs.ready(method);
    if (!prover.canHold(enabled)) {
      diagnostics.error(ScheduleFault.NEVER_ENABLED, instance.span(), method);
    } else if (prover.canHoldTogether(ready, exprs.not(enabled))) {
      diagnostics.report(
          ScheduleFault.NOT_ALWAYS_ENABLED
              .at(Severity.WARNING, instance.span(), method)
              .withNote("it is called when `" + enabled + "`"));
    }
  }
}
