package dev.gavel.driver.run;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.expr.Rewriter;
import dev.gavel.ir.rules.InlinedState;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.scheduler.analysis.FindAlarms;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Alarm;
import dev.gavel.scheduler.model.Arbiter;
import dev.gavel.scheduler.model.ArbiterPolicy;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.model.Stages;
import dev.gavel.scheduler.model.Use;
import dev.gavel.verify.flat.ModuleSchedule;
import dev.gavel.verify.model.Stage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * States a {@link Plan} in terms of the module as it was elaborated. Only decisions cross over: who
 * blocks whom, the order, the copies and their stages. None of the scheduler's logic does.
 */
final class ScheduleData {
  private static final Pattern STAGED_METHOD = Pattern.compile("(.*)\\[(\\d+)]");
  private static final String BUSY = "$BUSY";
  private static final Pattern WIRE_COPY = Pattern.compile("(.*)\\$\\d+");

  private final Plan plan;
  private final Exprs exprs;
  private final Rewriter asWritten;
  private final Map<String, List<Integer>> chains = new HashMap<>();
  private final Map<String, Origin> wireCopies = new HashMap<>();

  /** What a method of the scheduled module is in the elaborated one. */
  private record Origin(MethodRef method, Stage stage) {}

  private ScheduleData(RuleModule source, Plan plan) {
    this.plan = plan;
    this.exprs = source.exprs();
    this.asWritten = new Rewriter(exprs, this::unstage);
    Set<String> written = new HashSet<>();
    source.instances().forEach(instance -> written.add(instance.name()));
    for (Instance instance : plan.design().module().instances()) {
      Stages stages = Stages.of(instance);
      Matcher copy = WIRE_COPY.matcher(instance.name());
      if (stages != null) {
        chains.put(instance.name(), stages.lengths());
      } else if (!written.contains(instance.name())
          && InlinedState.of(instance.signature()) == InlinedState.WIRE
          && copy.matches()) {
        // A wire holds nothing, so a chain of its own is a fresh wire.
        List<Integer> lengths = chains.computeIfAbsent(copy.group(1), unused -> new ArrayList<>());
        wireCopies.put(
            instance.name(),
            new Origin(new MethodRef(copy.group(1), ""), new Stage(lengths.size(), 0)));
        lengths.add(1);
      }
    }
  }

  static ModuleSchedule of(RuleModule source, Plan plan) {
    return new ScheduleData(source, plan).schedule();
  }

  private ModuleSchedule schedule() {
    int size = plan.design().size();
    List<ModuleSchedule.Slot> slots = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      slots.add(slot(i));
    }
    return new ModuleSchedule(
        slots,
        plan.schedule().execution().stream().filter(step -> step < size).toList(),
        plan.arbiters().stream().map(this::arbiter).toList(),
        alarms(),
        chains);
  }

  private ModuleSchedule.Slot slot(int index) {
    Activity activity = plan.design().activity(index);
    Map<String, Stage> stages = new HashMap<>();
    for (Use use : plan.usage().effects(index).uses()) {
      Origin origin = originOf(use.method());
      if (!origin.stage().equals(Stage.PLAIN)) {
        stages.put(origin.method().instance(), origin.stage());
      }
    }
    return new ModuleSchedule.Slot(
        activity.name(),
        activity.signalName(),
        activity.writtenName(),
        activity.isMethod(),
        asWritten.rewrite(activity.branch()),
        plan.schedule().blockersOf(index),
        awaitedBy(activity),
        stages);
  }

  /** The scheduler makes such a wait a term of the implicit condition. */
  private static List<String> awaitedBy(Activity activity) {
    List<String> registers = new ArrayList<>();
    Set<Expr> seen = new HashSet<>();
    Deque<Expr> terms = new ArrayDeque<>(List.of(activity.guard()));
    while (!terms.isEmpty()) {
      Expr term = terms.pop();
      if (term.op() == Op.NET && term.name().endsWith(BUSY)) {
        registers.add(term.name().substring(0, term.name().length() - BUSY.length()));
      } else if (term.op() == Op.LOGICAL_AND || term.op() == Op.NOT) {
        term.operands().stream().filter(seen::add).forEach(terms::push);
      }
    }
    return registers;
  }

  /** Those that involve a method are left out, as only a rule's firing can be asked about. */
  private List<ModuleSchedule.Alarm> alarms() {
    FindAlarms finder = new FindAlarms(plan);
    List<ModuleSchedule.Alarm> alarms = new ArrayList<>();
    int place = 0;
    for (int step : plan.schedule().execution()) {
      place += step < plan.design().size() ? 1 : 0;
      for (Alarm alarm : finder.after(step)) {
        if (alarm.watched().stream().noneMatch(it -> plan.design().activity(it).isMethod())) {
          List<ModuleSchedule.Party> others = alarm.others().stream().map(this::party).toList();
          alarms.add(new ModuleSchedule.Alarm(place, party(alarm.one()), others, alarm.text()));
        }
      }
    }
    return alarms;
  }

  private ModuleSchedule.Party party(Alarm.Party party) {
    return new ModuleSchedule.Party(party.activity(), asWritten.rewrite(party.condition()));
  }

  private Expr unstage(Expr expr) {
    return expr.op() == Op.CALL
        ? exprs.call(originOf(expr.method()).method(), expr.operands(), expr.width())
        : expr;
  }

  private Origin originOf(MethodRef method) {
    Origin wire = wireCopies.get(method.instance());
    if (wire != null) {
      return new Origin(new MethodRef(wire.method().instance(), method.method()), wire.stage());
    }
    List<Integer> lengths = chains.get(method.instance());
    Matcher staged = STAGED_METHOD.matcher(method.method());
    return lengths == null || !staged.matches()
        ? new Origin(method, Stage.PLAIN)
        : new Origin(
            new MethodRef(method.instance(), staged.group(1)),
            Stage.of(lengths).get(Integer.parseInt(staged.group(2))));
  }

  private ModuleSchedule.Arbiter arbiter(Arbiter arbiter) {
    List<ModuleSchedule.Member> members = new ArrayList<>();
    for (Arbiter.Member member : arbiter.members()) {
      members.add(
          new ModuleSchedule.Member(
              member.activity(),
              plan.design().activity(member.activity()).shares(),
              member.rivals(),
              member.yieldsToFiring(),
              member.yieldsToReady()));
    }
    return new ModuleSchedule.Arbiter(arbiter.policy() == ArbiterPolicy.PRIORITY, members);
  }
}
