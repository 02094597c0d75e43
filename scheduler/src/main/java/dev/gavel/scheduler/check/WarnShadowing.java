package dev.gavel.scheduler.check;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Relation;
import dev.gavel.ir.rules.Rule;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Analysis;
import dev.gavel.scheduler.model.CallNotes;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.model.Schedule;
import dev.gavel.scheduler.model.Usage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Warns where two rules can call one method in a cycle, so that the later arguments win. */
public final class WarnShadowing {
  private final Analysis analysis;
  private final Design design;
  private final int[] place;
  private final boolean warnOfShadowing;
  private final Diagnostics diagnostics;

  private WarnShadowing(Plan plan, boolean warnOfShadowing, Diagnostics diagnostics) {
    this.analysis = plan.analysis();
    this.design = plan.design();
    this.place = Schedule.positions(plan.schedule().execution());
    this.warnOfShadowing = warnOfShadowing;
    this.diagnostics = diagnostics;
  }

  public static void run(Plan plan, boolean warnOfShadowing, Diagnostics diagnostics) {
    WarnShadowing check = new WarnShadowing(plan, warnOfShadowing, diagnostics);
    Design design = plan.design();
    for (Instance instance : design.module().instances()) {
      for (MethodRef method : plan.usage().usedMethods(instance)) {
        if (design.callee(method).acts()
            && design.relation(method, method) == Relation.EITHER_RESTRICTED) {
          check.checkCallers(method);
        }
      }
    }
  }

  /** Names only the nearest caller that each one overrides, or the warnings would be quadratic. */
  private void checkCallers(MethodRef method) {
    List<Usage.Caller> callers = new ArrayList<>(analysis.usage().callers(method));
    callers.sort(Comparator.comparingInt(caller -> place[caller.activity()]));
    for (int later = 1; later < callers.size(); later++) {
      for (int earlier = later - 1; earlier >= 0; earlier--) {
        if (shadows(callers.get(later), callers.get(earlier))) {
          warn(method, callers.get(earlier).activity(), callers.get(later).activity());
          break;
        }
      }
    }
  }

  private boolean shadows(Usage.Caller later, Usage.Caller earlier) {
    int one = earlier.activity();
    int other = later.activity();
    return !(design.activity(one).isMethod() && design.activity(other).isMethod())
        && !earlier.uses().get(0).arguments().equals(later.uses().get(0).arguments())
        && analysis.canInterfere(earlier, later);
  }

  private void warn(MethodRef method, int earlier, int later) {
    Activity first = design.activity(earlier);
    Activity second = design.activity(later);
    if (first.has(Rule.Flag.NO_WARN) || second.has(Rule.Flag.NO_WARN)) {
      return;
    }
    if (!analysis.conflicts().forbids(later, earlier)) {
      report(
          ScheduleFault.ARBITRARY_ORDER.at(Severity.WARNING, second.span(), first, second),
          method,
          earlier,
          later);
    }
    if (warnOfShadowing) {
      report(
          ScheduleFault.ACTION_SHADOWED.at(Severity.WARNING, second.span(), second, method, first),
          method,
          earlier,
          later);
    }
  }

  private void report(Diagnostic warning, MethodRef method, int earlier, int later) {
    CallNotes notes = analysis.notes();
    diagnostics.report(
        notes.withCall(
            notes.withCall(warning, earlier, method, ""),
            later,
            method,
            ", and this call takes effect"));
  }
}
