package dev.gavel.scheduler.check;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.SchedulePragma;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.CallNotes;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.PortAssignment;
import dev.gavel.scheduler.model.Schedule;
import java.util.ArrayList;
import java.util.List;

/** Rejects a schedule that would make rules of unrelated clocks depend on each other. */
public final class CheckClockDomains {
  private CheckClockDomains() {}

  public static void checkAttributes(Design design) {
    for (SchedulePragma pragma : design.module().pragmas()) {
      List<Integer> named = new ArrayList<>();
      for (List<SchedulePragma.Member> group : pragma.groups()) {
        for (SchedulePragma.Member member : group) {
          named.addAll(design.activitiesOf(member));
        }
      }
      named.removeIf(activity -> isUnclocked(design.activity(activity)));
      for (int activity : named) {
        Activity first = design.activity(named.get(0));
        if (pragma.kind() != SchedulePragma.Kind.TRUSTED_EXCLUSIVE
            && areApart(first, design.activity(activity))) {
          throw ScheduleFault.ATTRIBUTE_CROSSES_DOMAINS.error(
              pragma.span(), first, design.activity(activity));
        }
      }
    }
  }

  public static void checkSchedule(
      Design design, Schedule schedule, PortAssignment ports, CallNotes notes) {
    for (int activity = 0; activity < design.size(); activity++) {
      for (int blocker : schedule.blockersOf(activity)) {
        if (areApart(design.activity(blocker), design.activity(activity))) {
          throw new CompileError(
              notes.whyApart(
                  crossing(design.activity(blocker), design.activity(activity), "they conflict"),
                  blocker,
                  activity));
        }
      }
    }
    for (List<PortAssignment.Site> sites : ports.shared()) {
      for (PortAssignment.Site site : sites) {
        Activity first = design.activity(sites.get(0).activity());
        Activity other = design.activity(site.activity());
        if (areApart(first, other)) {
          MethodRef method = site.use().method();
          Diagnostic error = crossing(first, other, "they share a port of `" + method + "`");
          throw new CompileError(
              notes.withCall(
                  notes.withCall(error, sites.get(0).activity(), method, ""),
                  site.activity(),
                  method,
                  ""));
        }
      }
    }
  }

  private static Diagnostic crossing(Activity one, Activity other, String reason) {
    return ScheduleFault.CONFLICT_CROSSES_DOMAINS.at(
        Severity.ERROR, other.span(), one, other, reason);
  }

  private static boolean areApart(Activity one, Activity other) {
    return one.clock().domain() != other.clock().domain()
        && !isUnclocked(one)
        && !isUnclocked(other);
  }

  private static boolean isUnclocked(Activity activity) {
    return activity.clock().oscillator().isConstant();
  }
}
