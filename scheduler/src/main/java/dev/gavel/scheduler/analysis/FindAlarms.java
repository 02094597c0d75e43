package dev.gavel.scheduler.analysis;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.InlinedState;
import dev.gavel.ir.source.Span;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Alarm;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Directives;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.model.Schedule;
import dev.gavel.scheduler.model.Use;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lists a module's {@link Alarm}s. Test benches compare their logs, so the text is exactly bsc's.
 */
public final class FindAlarms {
  private static final int LINE_WIDTH = 78;

  private final Plan plan;
  private final Design design;
  private final Exprs exprs;
  private final int[] place;

  public FindAlarms(Plan plan) {
    this.plan = plan;
    this.design = plan.design();
    this.exprs = design.exprs();
    this.place = Schedule.positions(plan.schedule().execution());
  }

  /** Those that sound right after one entry of {@link Schedule#execution()}. */
  public List<Alarm> after(int step) {
    if (step >= design.size()) {
      return exclusion(plan.analysis().directives().exclusionChecks().get(step - design.size()));
    }
    List<Integer> partners = plan.analysis().directives().conflictFree().after(step);
    partners.removeIf(partner -> place[partner] > place[step]);
    partners.sort(Comparator.comparingInt(partner -> -place[partner]));
    List<Alarm> alarms = new ArrayList<>();
    for (int earlier : partners) {
      addClashes(earlier, step, alarms);
    }
    return alarms;
  }

  private List<Alarm> exclusion(Directives.ExclusionCheck check) {
    Activity head = design.activity(check.head());
    List<String> names = new ArrayList<>();
    List<Alarm.Party> others = new ArrayList<>();
    for (int other : check.others()) {
      names.add(design.activity(other).signalName());
      if (plan.analysis().prover().canHoldTogether(head.guard(), design.activity(other).guard())) {
        others.add(new Alarm.Party(other, exprs.bool(true)));
      }
    }
    if (others.isEmpty()) {
      return List.of();
    }
    String text =
        "Mutually exclusive rules (from the ME sets [%s] and [%s] ) fired in the same clock cycle."
            .formatted(head.signalName(), String.join(", ", names));
    List<Integer> watched = new ArrayList<>(List.of(check.head()));
    watched.addAll(check.others());
    Alarm.Party one = new Alarm.Party(check.head(), exprs.bool(true));
    return List.of(
        new Alarm(watched, one, others, message("R0001", check.span(), text), check.span()));
  }

  /** Looks for calls by {@code later} that cannot follow those of an earlier activity. */
  private void addClashes(int earlier, int later, List<Alarm> alarms) {
    Activity blamed = design.activity(later);
    Map<MethodRef, Expr> earlierCalls = callsOf(earlier);
    for (Map.Entry<MethodRef, Expr> laterCall : callsOf(later).entrySet()) {
      MethodRef second = laterCall.getKey();
      for (Map.Entry<MethodRef, Expr> earlierCall : earlierCalls.entrySet()) {
        MethodRef first = earlierCall.getKey();
        if (!first.instance().equals(second.instance())
            || design.relation(first, second).allowsFirstBeforeSecond()) {
          continue;
        }
        String text =
            "Conflict-free rules %s and %s called conflicting methods %s and %s of module instance %s."
                .formatted(
                    blamed.signalName(),
                    design.activity(earlier).signalName(),
                    shortName(second),
                    shortName(first),
                    first.instance());
        alarms.add(
            new Alarm(
                List.of(later, earlier),
                new Alarm.Party(later, laterCall.getValue()),
                List.of(new Alarm.Party(earlier, earlierCall.getValue())),
                message("R0002", blamed.span(), text),
                blamed.span()));
      }
    }
  }

  /** When an activity that fires calls each method. */
  private Map<MethodRef, Expr> callsOf(int activity) {
    Map<MethodRef, Expr> calls = new LinkedHashMap<>();
    for (Use use : plan.usage().effects(activity).uses()) {
      calls.merge(use.method(), use.condition(), exprs::or);
    }
    return calls;
  }

  /** A register's methods appear as {@code read} and {@code write}. */
  private String shortName(MethodRef method) {
    boolean isInlined = InlinedState.of(design.instance(method.instance()).signature()) != null;
    String name = method.method();
    return isInlined && name.startsWith("_") ? name.substring(1) : name;
  }

  private static String message(String code, Span span, String text) {
    StringBuilder message = new StringBuilder();
    message.append("Error: \"").append(span.file()).append("\", line ").append(span.line());
    message.append(", column ").append(span.shownColumn()).append(": (").append(code).append(")");
    int column = LINE_WIDTH;
    for (String word : text.split(" ", -1)) {
      if (column + 1 + word.length() > LINE_WIDTH) {
        message.append("\n ");
        column = 1;
      }
      message.append(' ').append(word);
      column += 1 + word.length();
    }
    return message.append('\n').toString();
  }
}
