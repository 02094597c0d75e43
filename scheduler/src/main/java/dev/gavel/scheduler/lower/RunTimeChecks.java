package dev.gavel.scheduler.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.InlinedState;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.ir.source.Span;
import dev.gavel.scheduler.firing.FiringLogic;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Directives;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.model.Schedule;
import dev.gavel.scheduler.model.Use;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Makes a simulation say so when it breaks the promise of a {@code mutually_exclusive} or {@code
 * conflict_free} attribute. Test benches compare their logs, so the text is exactly bsc's.
 */
final class RunTimeChecks {
  private static final int LINE_WIDTH = 78;

  /** A message about the {@code watched} activities, to print when {@code condition} holds. */
  record Alarm(List<Integer> watched, Expr condition, SystemTask task) {}

  private final Plan plan;
  private final Design design;
  private final FiringLogic firing;
  private final Nets nets;
  private final Exprs exprs;
  private final int[] place;

  RunTimeChecks(Plan plan, FiringLogic firing, Nets nets) {
    this.plan = plan;
    this.design = plan.design();
    this.firing = firing;
    this.nets = nets;
    this.exprs = design.exprs();
    this.place = Schedule.positions(plan.schedule().execution());
  }

  List<Alarm> exclusion(Directives.ExclusionCheck check) {

    Activity head = design.activity(check.head());
    List<String> names = new ArrayList<>();
    Expr anyOther = exprs.bool(false);
    for (int other : check.others()) {
      names.add(design.activity(other).signalName());
      if (plan.analysis().prover().canHoldTogether(head.guard(), design.activity(other).guard())) {
        anyOther = exprs.or(anyOther, firing.willFire(other));
      }
    }
    if (anyOther.isFalse()) {
      return List.of();
    }
    String text =
        "Mutually exclusive rules (from the ME sets [%s] and [%s] ) fired in the same clock cycle."
            .formatted(head.signalName(), String.join(", ", names));
    List<Integer> watched = new ArrayList<>(List.of(check.head()));
    watched.addAll(check.others());
    Expr broken = exprs.and(firing.willFire(check.head()), anyOther);
    return List.of(new Alarm(watched, broken, display("R0001", check.span(), text)));
  }

  /** Looks for calls by {@code later} that cannot follow those of an earlier activity. */
  List<Alarm> conflictFreedom(int later) {
    List<Integer> partners = plan.analysis().directives().conflictFree().after(later);
    partners.removeIf(partner -> place[partner] > place[later]);
    partners.sort(Comparator.comparingInt(partner -> -place[partner]));
    List<Alarm> alarms = new ArrayList<>();
    for (int earlier : partners) {
      addAlarms(earlier, later, alarms);
    }
    return alarms;
  }

  private void addAlarms(int earlier, int later, List<Alarm> alarms) {
    for (MethodRef second : methodsOf(later)) {
      for (MethodRef first : methodsOf(earlier)) {
        if (!first.instance().equals(second.instance())
            || design.relation(first, second).allowsFirstBeforeSecond()) {
          continue;
        }
        Activity blamed = design.activity(later);
        String text =
            "Conflict-free rules %s and %s called conflicting methods %s and %s of module instance %s."
                .formatted(
                    blamed.signalName(),
                    design.activity(earlier).signalName(),
                    shortName(second),
                    shortName(first),
                    first.instance());
        Expr broken = exprs.and(calls(later, second), calls(earlier, first));
        alarms.add(
            new Alarm(List.of(later, earlier), broken, display("R0002", blamed.span(), text)));
      }
    }
  }

  private Set<MethodRef> methodsOf(int activity) {
    Set<MethodRef> methods = new LinkedHashSet<>();
    for (Use use : plan.usage().effects(activity).uses()) {
      methods.add(use.method());
    }
    return methods;
  }

  private Expr calls(int activity, MethodRef method) {
    Expr any = exprs.bool(false);
    for (Use use : plan.usage().effects(activity).uses()) {
      if (use.method().equals(method)) {
        any = exprs.or(any, nets.translate(use.condition()));
      }
    }
    return exprs.and(firing.willFire(activity), any);
  }

  /** A register's methods appear as {@code read} and {@code write}. */
  private String shortName(MethodRef method) {
    boolean isInlined = InlinedState.of(design.instance(method.instance()).signature()) != null;
    String name = method.method();
    return isInlined && name.startsWith("_") ? name.substring(1) : name;
  }

  private SystemTask display(String code, Span span, String text) {
    StringBuilder message = new StringBuilder();
    message.append("Error: \"").append(span.file()).append("\", line ").append(span.line());
    message.append(", column ").append(span.column()).append(": (").append(code).append(")");
    int column = LINE_WIDTH;
    for (String word : text.split(" ", -1)) {
      if (column + 1 + word.length() > LINE_WIDTH) {
        message.append("\n ");
        column = 1;
      }
      message.append(' ').append(word);
      column += 1 + word.length();
    }
    Expr format = exprs.string(message.append('\n').toString().replace("%", "%%"));
    return new SystemTask("$display", List.of(new SystemTask.Argument(format, false)), null, span);
  }
}
