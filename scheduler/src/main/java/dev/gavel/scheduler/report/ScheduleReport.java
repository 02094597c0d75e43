package dev.gavel.scheduler.report;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.ExprPrinter;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Relation;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Arbiter;
import dev.gavel.scheduler.model.ArbiterPolicy;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Directives;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.model.Stages;
import dev.gavel.scheduler.model.Usage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes a module's schedule for people to read. */
public final class ScheduleReport {
  private final Plan plan;
  private final Design design;
  private final ModuleSignature signature;
  private final ExprPrinter printer;
  private final StringBuilder text = new StringBuilder();

  private ScheduleReport(Plan plan, ModuleSignature signature) {
    this.plan = plan;
    this.design = plan.design();
    this.signature = signature;
    this.printer = ExprPrinter.likeSource(design.exprs());
  }

  public static String of(Plan plan, ModuleSignature signature, Netlist netlist) {
    ScheduleReport report = new ScheduleReport(plan, signature);
    report.line("Schedule of " + signature.name());
    for (Method method : plan.design().module().methods()) {
      report.describe(method);
    }
    for (int activity : plan.schedule().urgency()) {
      report.describeRule(activity);
    }
    LogicDepth depth = new LogicDepth(netlist);
    report.describeSequences(depth);
    report.describeForwarding();
    report.summarize(depth);
    return report.text.toString();
  }

  private void describe(Method method) {
    line("");
    line("method " + method.name());
    line("  ready when: " + print(method.ready()));
    Set<Integer> blockers = new LinkedHashSet<>();
    for (int activity : design.activitiesOf(method)) {
      blockers.addAll(plan.schedule().blockersOf(activity));
    }
    list("  blocked by", names(blockers));
    for (Relation relation : Relation.values()) {
      List<String> others = new ArrayList<>();
      for (MethodSignature other : signature.methods()) {
        if (signature.conflicts().relation(method.name(), other.name()) == relation) {
          others.add(other.name());
        }
      }
      list("  " + wording(relation), others);
    }
  }

  private static String wording(Relation relation) {
    return switch (relation) {
      case CONFLICT_FREE -> "conflict-free with";
      case BEFORE -> "before";
      case BEFORE_RESTRICTED -> "before, from another rule";
      case AFTER -> "after";
      case AFTER_RESTRICTED -> "after, from another rule";
      case EITHER -> "in either order";
      case EITHER_RESTRICTED -> "in either order, from another rule";
      case CONFLICT -> "conflicts with";
    };
  }

  private void describeRule(int activity) {
    Activity rule = design.activity(activity);
    if (rule.isMethod()) {
      return;
    }
    line("");
    line("rule " + rule.name());
    line("  ready when: " + print(rule.guard()));
    list("  blocked by", names(plan.schedule().blockersOf(activity)));
    list("  executes after", names(plan.analysis().conflicts().predecessors(activity)));
  }

  private void describeSequences(LogicDepth depth) {
    for (Directives.Sequence sequence : plan.analysis().directives().sequences()) {
      line("");
      line(sequence.isBinding() ? "composed sequence" : "forwarded sequence");
      for (List<Integer> position : sequence.positions()) {
        int deepest = 0;
        for (int activity : position) {
          deepest =
              Math.max(deepest, depth.ofNet("WILL_FIRE_" + design.activity(activity).signalName()));
        }
        line("  " + String.join(", ", names(position)) + ": decided at logic depth " + deepest);
      }
    }
  }

  /** Lists each stage that is used, so a read sees the actions above it in its own chain. */
  private void describeForwarding() {
    for (Instance instance : design.module().instances()) {
      Stages stages = Stages.of(instance);
      if (stages == null) {
        continue;
      }
      line("");
      line("forwarding through " + instance.name());
      for (MethodSignature method : instance.signature().methods()) {
        List<Usage.Caller> callers =
            plan.usage().callers(new MethodRef(instance.name(), method.name()));
        list("  " + method.name(), names(callers.stream().map(Usage.Caller::activity).toList()));
      }
    }
  }

  private void summarize(LogicDepth depth) {
    line("");
    for (Arbiter arbiter : plan.arbiters()) {
      List<String> members = new ArrayList<>();
      for (int activity : arbiter.activities()) {
        Activity rule = design.activity(activity);
        members.add(rule.name() + (rule.shares() == 1 ? "" : " (" + rule.shares() + " shares)"));
      }
      boolean isRoundRobin = arbiter.policy() == ArbiterPolicy.ROUND_ROBIN;
      list(isRoundRobin ? "round-robin arbiter" : "priority arbiter", members);
    }
    list("urgency order", names(plan.schedule().urgency()));
    list("execution order", names(plan.schedule().execution()));
    List<String> paths = new ArrayList<>();
    for (ModuleSignature.Path path : signature.paths()) {
      paths.add(path.input() + " -> " + path.output());
    }
    list("combinational paths", paths);
    line("logic depth: " + depth.ofModule() + " operators");
    if (!printer.definitions().isEmpty()) {
      line("");
      line("where");
      for (String definition : printer.definitions()) {
        line("  " + definition);
      }
    }
  }

  private String print(Expr condition) {
    return condition.isConstant()
        ? condition.isTrue() ? "always" : "never"
        : printer.print(condition);
  }

  private List<String> names(Collection<Integer> steps) {
    List<String> names = new ArrayList<>();
    for (int step : steps) {
      if (step < design.size()) {
        names.add(design.activity(step).name());
      }
    }
    return names;
  }

  private void list(String heading, List<String> items) {
    if (!items.isEmpty()) {
      line(heading + ": " + String.join(", ", items));
    }
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
