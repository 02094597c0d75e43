package dev.gavel.scheduler.check;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.source.Span;
import dev.gavel.scheduler.logic.Prover;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.CallPlaces;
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
  private final CallPlaces places;
  private final Diagnostics diagnostics;

  private CheckParallelCalls(
      Design design, Prover prover, CallPlaces places, Diagnostics diagnostics) {
    this.design = design;
    this.prover = prover;
    this.places = places;
    this.diagnostics = diagnostics;
  }

  public static void run(
      Design design, Usage usage, Prover prover, CallPlaces places, Diagnostics diagnostics) {
    CheckParallelCalls check = new CheckParallelCalls(design, prover, places, diagnostics);
    for (int activity = 0; activity < design.size(); activity++) {
      Map<String, List<Use>> byInstance = new LinkedHashMap<>();
      for (Use use : usage.effects(activity).uses()) {
        byInstance.computeIfAbsent(use.method().instance(), name -> new ArrayList<>()).add(use);
      }
      for (List<Use> uses : byInstance.values()) {
        check.checkInstance(activity, uses);
      }
    }
  }

  private void checkInstance(int activity, List<Use> uses) {
    Expr guard = design.activity(activity).guard();
    for (int i = 0; i < uses.size(); i++) {
      for (int j = i + 1; j < uses.size(); j++) {
        Use one = uses.get(i);
        Use other = uses.get(j);
        if (!design.relation(one.method(), other.method()).allowsOneRule()
            && prover.canHoldTogether(
                design.exprs().and(guard, one.condition()), other.condition())) {
          report(activity, one, other);
          return;
        }
      }
    }
  }

  private void report(int index, Use one, Use other) {
    Activity activity = design.activity(index);
    Diagnostic error =
        ScheduleFault.CALLS_CONFLICT.at(
            Severity.ERROR, activity.span(), activity, one.method(), other.method());
    for (Use use : List.of(one, other)) {
      String when = use.condition().isTrue() ? "always" : "when `" + use.condition() + "`";
      Span place = places.of(index, use);
      String which = use.equals(one) ? "the first" : "the second";
      error =
          error.withNote(
              place.equals(activity.span()) ? Span.NONE : place, which + " is called " + when);
    }
    diagnostics.report(
        error.withNote(
            one.method().equals(other.method())
                ? "make one call with a choice of arguments, or put the two in the arms of one `if`"
                : "move one of the calls to another rule, or put the two in the arms of one `if`"));
  }
}
