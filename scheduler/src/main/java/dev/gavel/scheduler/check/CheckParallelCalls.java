package dev.gavel.scheduler.check;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.source.Span;
import dev.gavel.scheduler.logic.Prover;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Usage;
import dev.gavel.scheduler.model.Use;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rejects an activity that can make two calls at once that no single action may combine. */
public final class CheckParallelCalls {
  private final Design design;
  private final Prover prover;
  private final Diagnostics diagnostics;

  private CheckParallelCalls(Design design, Prover prover, Diagnostics diagnostics) {
    this.design = design;
    this.prover = prover;
    this.diagnostics = diagnostics;
  }

  public static void run(Design design, Usage usage, Prover prover, Diagnostics diagnostics) {
    CheckParallelCalls check = new CheckParallelCalls(design, prover, diagnostics);
    for (int activity = 0; activity < design.size(); activity++) {
      Map<String, List<Use>> byInstance = new LinkedHashMap<>();
      for (Use use : usage.effects(activity).uses()) {
        byInstance.computeIfAbsent(use.method().instance(), name -> new ArrayList<>()).add(use);
      }
      for (List<Use> uses : byInstance.values()) {
        check.checkInstance(design.activity(activity), uses);
      }
    }
  }

  private void checkInstance(Activity activity, List<Use> uses) {
    for (int i = 0; i < uses.size(); i++) {
      for (int j = i + 1; j < uses.size(); j++) {
        Use one = uses.get(i);
        Use other = uses.get(j);
        if (!design.relation(one.method(), other.method()).allowsOneRule()
            && prover.canHoldTogether(
                design.exprs().and(activity.guard(), one.condition()), other.condition())) {
          report(activity, one, other);
          return;
        }
      }
    }
  }

  private void report(Activity activity, Use one, Use other) {
    Diagnostic error =
        ScheduleFault.CALLS_CONFLICT.at(
            Severity.ERROR, activity.span(), activity, one.method(), other.method());
    for (Use use : List.of(one, other)) {
      String when = use.condition().isTrue() ? "always" : "when `" + use.condition() + "`";
      boolean hasOwnPlace = use.span().isInUserSource() && !use.span().equals(activity.span());
      String which = use.equals(one) ? "the first" : "the second";
      error = error.withNote(hasOwnPlace ? use.span() : Span.NONE, which + " is called " + when);
    }
    diagnostics.report(error);
  }
}
