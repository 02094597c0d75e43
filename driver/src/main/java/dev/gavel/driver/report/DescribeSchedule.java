package dev.gavel.driver.report;

import dev.gavel.driver.console.SourceLines;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.ExprPrinter;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.source.Span;
import dev.gavel.scheduler.ScheduledModule;
import dev.gavel.scheduler.firing.FiringLogic;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Analysis;
import dev.gavel.scheduler.model.Arbiter;
import dev.gavel.scheduler.model.ArbiterPolicy;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Obstacle;
import dev.gavel.scheduler.model.PairSet;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.model.Schedule;
import dev.gavel.scheduler.model.Use;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers what the page shows from the scheduler's decisions. */
final class DescribeSchedule {
  /** Among a thousand rules that all conflict, listing every pair would make a page too large. */
  private static final int MOST_LISTED = 100;

  private final Plan plan;
  private final Design design;
  private final Analysis analysis;
  private final FiringLogic firing;
  private final ExprPrinter printer;
  private final Excerpts excerpts;
  private final int[] urgency;
  private final PairSet takeTurns;

  /** For each activity, the index of each method in its list of calls. */
  private final List<Map<MethodRef, Integer>> callIndices = new ArrayList<>();

  private DescribeSchedule(Plan plan, SourceLines source) {
    this.plan = plan;
    design = plan.design();
    analysis = plan.analysis();
    firing = FiringLogic.symbolic(design, plan.schedule(), plan.arbiters());
    printer = ExprPrinter.likeSource(design.exprs());
    excerpts = new Excerpts(source);
    urgency = Schedule.positions(plan.schedule().urgency());
    takeTurns = plan.takingTurns();
    for (int activity = 0; activity < design.size(); activity++) {
      Map<MethodRef, Integer> indices = new LinkedHashMap<>();
      for (Use use : plan.usage().effects(activity).uses()) {
        indices.putIfAbsent(use.method(), indices.size());
      }
      callIndices.add(indices);
    }
  }

  static Report run(ScheduledModule module, SourceLines source) {
    Plan plan = module.plan();
    DescribeSchedule pass = new DescribeSchedule(plan, source);
    int size = plan.design().size();
    List<Report.Activity> activities = IntStream.range(0, size).mapToObj(pass::activity).toList();
    return new Report(
        module.signature().name(),
        activities,
        plan.schedule().urgency(),
        plan.schedule().execution().stream().filter(step -> step < size).toList(),
        plan.arbiters().stream().map(pass::arbiter).toList(),
        matrix(module.signature()),
        pass.printer.definitions(),
        pass.excerpts.lines());
  }

  private Report.Activity activity(int index) {
    Activity activity = design.activity(index);
    Rule rule = activity.rule();
    List<Integer> rivals = analysis.conflicts().rivals(index);
    rivals.removeIf(rival -> urgency[rival] > urgency[index]);
    rivals.sort(Comparator.comparingInt(rival -> urgency[rival]));
    List<Integer> earlier = analysis.conflicts().predecessors(index);
    List<Integer> nearest =
        earlier.subList(Math.max(0, earlier.size() - MOST_LISTED), earlier.size());
    return new Report.Activity(
        activity.name(),
        activity.isMethod(),
        definition(activity.span()),
        attributes(index),
        rule == null ? terms(activity.guard()) : terms(rule.guard(), activity.branch()),
        rule == null ? List.of() : terms(rule.implicitCondition()),
        rule != null && !firing.canEverFire(index, analysis.prover()),
        calls(index),
        rivals.stream().limit(MOST_LISTED).map(rival -> rival(index, rival)).toList(),
        nearest.stream().map(other -> new Report.Ordering(other, reason(index, other))).toList(),
        Math.max(0, rivals.size() - MOST_LISTED) + earlier.size() - nearest.size());
  }

  /** A method that the module takes from a child has no text of its own. */
  private Report.@Nullable Place definition(Span start) {
    return start.equals(design.module().span())
        ? excerpts.line(start)
        : excerpts.definition(start, analysis.notes().places().nextStart(start));
  }

  private List<String> attributes(int index) {
    List<String> attributes = new ArrayList<>();
    for (Rule.Flag flag :
        List.of(
            Rule.Flag.FIRE_WHEN_ENABLED,
            Rule.Flag.NO_IMPLICIT_CONDITIONS,
            Rule.Flag.CAN_SCHEDULE_FIRST,
            Rule.Flag.LIBRARY)) {
      if (design.activity(index).has(flag)) {
        attributes.add(flag.name().toLowerCase(Locale.ROOT));
      }
    }
    return attributes;
  }

  private List<String> terms(Expr... conditions) {
    Set<Expr> terms = new LinkedHashSet<>();
    for (Expr condition : conditions) {
      addTerms(condition, terms);
    }
    return terms.stream()
        .filter(term -> !term.isTrue() && !isConjunction(term))
        .map(printer::print)
        .toList();
  }

  private void addTerms(Expr condition, Set<Expr> terms) {
    if (terms.add(condition) && isConjunction(condition)) {
      condition.operands().forEach(operand -> addTerms(operand, terms));
    }
  }

  /** One that the source has a name for stays whole. */
  private boolean isConjunction(Expr condition) {
    return condition.op() == Op.LOGICAL_AND && design.exprs().nameHint(condition) == null;
  }

  private List<Report.Call> calls(int activity) {
    Map<MethodRef, Report.Call> calls = new LinkedHashMap<>();
    for (Use use : plan.usage().effects(activity).uses()) {
      calls.computeIfAbsent(
          use.method(),
          method ->
              new Report.Call(
                  method.toString(),
                  design.callee(method).acts(),
                  excerpts.line(analysis.notes().places().of(activity, use))));
    }
    return List.copyOf(calls.values());
  }

  private Report.Rival rival(int loser, int winner) {
    return new Report.Rival(
        winner, settlement(winner, loser), reason(loser, winner), reason(winner, loser));
  }

  private Report.Settlement settlement(int winner, int loser) {
    if (design.activity(winner).isMethod() && design.activity(loser).isMethod()) {
      return Report.Settlement.CALLER;
    }
    if (takeTurns.contains(winner, loser)) {
      return Report.Settlement.ARBITER;
    }
    if (analysis.directives().moreUrgent().contains(winner, loser)) {
      return Report.Settlement.ATTRIBUTE;
    }
    return analysis.reachesGuard().contains(winner, loser)
        ? Report.Settlement.WIRE
        : Report.Settlement.RANK;
  }

  private Report.Reason reason(int first, int second) {
    Obstacle obstacle = Objects.requireNonNull(analysis.conflicts().obstacle(first, second));
    return obstacle instanceof Obstacle.Calls calls
        ? new Report.Reason(
            callIndices.get(first).get(calls.first()),
            callIndices.get(second).get(calls.second()),
            null)
        : new Report.Reason(null, null, obstacle.explain());
  }

  private Report.Arbiter arbiter(Arbiter arbiter) {
    List<Integer> members = arbiter.activities();
    return new Report.Arbiter(
        arbiter.policy() == ArbiterPolicy.ROUND_ROBIN ? "round-robin" : "priority",
        members,
        members.stream().map(member -> design.activity(member).shares()).toList());
  }

  private static Report.Matrix matrix(ModuleSignature signature) {
    List<String> methods = signature.methods().stream().map(MethodSignature::name).toList();
    Map<String, Integer> indices = new HashMap<>();
    for (String method : methods) {
      indices.put(method, indices.size());
    }
    List<Report.Cell> cells = new ArrayList<>();
    signature
        .conflicts()
        .relations()
        .forEach(
            (pair, relation) ->
                cells.add(
                    new Report.Cell(
                        Objects.requireNonNull(indices.get(pair.first())),
                        Objects.requireNonNull(indices.get(pair.second())),
                        relation)));
    return new Report.Matrix(methods, cells);
  }
}
