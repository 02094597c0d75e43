package dev.gavel.verify.flat;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.SourceTypes;
import dev.gavel.ir.rules.ValueType;
import dev.gavel.verify.flat.ModuleSchedule.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes a {@link FlatDesign} of a {@link Hierarchy}. */
public final class Flatten {
  private final Elements elements = new Elements();
  private final Exprs exprs = elements.exprs;
  private final List<Step> steps = new ArrayList<>();
  private final List<Integer> order = new ArrayList<>();
  private final List<Expr> fires = new ArrayList<>();
  private final List<List<Timetable.Blocker>> blockers = new ArrayList<>();
  private final List<Timetable.Arbiter> arbiters = new ArrayList<>();
  private final List<Timetable.Alarm> alarms = new ArrayList<>();
  private boolean isTotal = true;

  private Flatten() {}

  /**
   * Recurses as deep as the design's expressions.
   *
   * @throws dev.gavel.ir.diag.CompileError for what has no model
   */
  public static FlatDesign run(Hierarchy top) {
    return new Flatten().flatten(top);
  }

  private FlatDesign flatten(Hierarchy hierarchy) {
    Scope top = Scope.top(hierarchy, elements);
    add(top);
    return new FlatDesign(
        hierarchy.module().name(),
        hierarchy.module().span(),
        exprs,
        elements.all,
        elements.callees,
        steps,
        elements.inputs,
        elements.inReset,
        elements.definitions,
        elements.reads,
        new Timetable(
            order,
            isTotal,
            fires,
            blockers,
            arbiters,
            List.copyOf(elements.slowRegisters.values()),
            alarms));
  }

  private void add(Scope scope) {
    ModuleSchedule schedule = scope.schedule();

    Map<Integer, Integer> stepOfSlot = new HashMap<>();
    if (scope.path().isEmpty()) {
      for (Method method : scope.module().methods()) {
        List<Integer> pieces = scope.piecesOf(method);
        isTotal &= pieces.size() == 1;
        stepOfSlot.put(pieces.get(0), steps.size());
        addMethod(scope, method, pieces.get(0));
      }
    }
    for (int slot = 0; slot < schedule.slots().size(); slot++) {
      if (!schedule.slots().get(slot).isMethod()) {
        stepOfSlot.put(slot, steps.size());
        addRule(scope, slot);
      }
    }
    addArbiters(scope, stepOfSlot);
    addOrder(scope, stepOfSlot);
    for (Scope child : scope.children()) {
      isTotal = false;
      add(child);
    }
  }

  private void addOrder(Scope scope, Map<Integer, Integer> stepOfSlot) {
    ModuleSchedule schedule = scope.schedule();
    List<Integer> places = new ArrayList<>(List.of(order.size()));
    for (int slot : schedule.execution()) {
      Integer step = stepOfSlot.get(slot);
      if (step != null) {
        order.add(step);
      }
      places.add(order.size());
    }
    for (ModuleSchedule.Alarm alarm : schedule.alarms()) {
      Expr anyOther = exprs.anyOf(alarm.others().stream().map(scope::takesPart).toList());
      Expr isBroken = exprs.and(scope.takesPart(alarm.one()), anyOther);
      alarms.add(new Timetable.Alarm(places.get(alarm.place()), isBroken, alarm.text()));
    }
  }

  private void addArbiters(Scope scope, Map<Integer, Integer> stepOfSlot) {
    for (ModuleSchedule.Arbiter arbiter : scope.schedule().arbiters()) {
      List<Timetable.Member> members = new ArrayList<>();
      for (ModuleSchedule.Member member : arbiter.members()) {
        List<Expr> yields = new ArrayList<>();
        member.yieldsToFiring().forEach(slot -> yields.add(scope.fires(slot)));
        member.yieldsToReady().forEach(slot -> yields.add(scope.guardOf(slot)));
        members.add(
            new Timetable.Member(
                Objects.requireNonNull(stepOfSlot.get(member.slot())),
                member.shares(),
                member.rivals().stream().map(stepOfSlot::get).toList(),
                exprs.anyOf(yields)));
      }
      arbiters.add(new Timetable.Arbiter(arbiter.restarts(), members));
    }
  }

  private void addRule(Scope scope, int index) {
    Slot slot = scope.schedule().slots().get(index);
    Rule rule = scope.rule(slot.source());
    String name = scope.qualify(slot.name());
    scope.requireTheClock(rule.clock(), name, rule.span());
    Inliner inliner = Inliner.of(scope, slot, name, rule.body(), Map.of());
    Inliner.Effects effects = new Inliner.Effects();
    inliner.addBody(List.of(), List.of(scope.positionOf(index)), effects);
    steps.add(
        new Step(
            steps.size(),
            name,
            scope.path(),
            slot.signal(),
            Step.Kind.RULE,
            rule.span(),
            List.of(),
            exprs.and(inliner.translate(rule.guard()), inliner.translate(slot.branch())),
            exprs.and(inliner.translate(rule.implicitCondition()), scope.hasResults(slot)),
            effects.calls,
            effects.tasks,
            effects.entries,
            null));
    fires.add(scope.fires(index));
    blockers.add(
        slot.blockers().stream()
            .map(other -> new Timetable.Blocker(scope.describe(other), scope.fires(other)))
            .toList());
  }

  private void addMethod(Scope scope, Method method, int firstPiece) {
    scope.requireTheClock(method.clock(), method.name(), method.span());
    SourceTypes types = scope.module().types();
    List<Step.Value> arguments = new ArrayList<>();
    for (Port port : method.signature().arguments()) {
      ValueType type =
          ValueType.orBits(types.argumentOf(method.name(), arguments.size()), port.width());
      arguments.add(new Step.Value(port.name(), exprs.argument(port.name(), port.width()), type));
    }
    List<Expr> leaves = arguments.stream().map(Step.Value::expr).toList();
    Inliner inliner = Inliner.ofMethod(scope, method, method.name(), leaves);
    Inliner.Effects effects = new Inliner.Effects();
    inliner.addMethod(method, List.of(), List.of(), effects);
    Port port = method.signature().result();
    Step.Value result =
        port == null || method.result() == null
            ? null
            : new Step.Value(
                port.name(),
                inliner.translate(method.result()),
                ValueType.orBits(types.resultOf(method.name()), port.width()));
    steps.add(
        new Step(
            steps.size(),
            method.name(),
            List.of(),
            scope.schedule().slots().get(firstPiece).signal(),
            method.signature().acts() ? Step.Kind.ACTION_METHOD : Step.Kind.VALUE_METHOD,
            method.span(),
            arguments,
            scope.readinessOf(method),
            exprs.bool(true),
            effects.calls,
            effects.tasks,
            effects.entries,
            result));
    fires.add(exprs.net("called " + method.name(), 1));
    blockers.add(List.of());
  }
}
