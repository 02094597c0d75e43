package dev.gavel.scheduler.lower;

import dev.gavel.ir.currency.Currency;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.scheduler.firing.FiringLogic;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Effects;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.model.PortAssignment;
import dev.gavel.scheduler.model.Schedule;
import dev.gavel.scheduler.model.Use;
import dev.gavel.scheduler.pipelined.PipelinedUnits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Folds every activity's calls into the currency, in execution order, so that the last one wins.
 */
final class FoldCalls {
  private final Plan plan;
  private final FiringLogic firing;
  private final Nets nets;
  private final Exprs exprs;
  private final Currency currency;
  private final int[] urgency;

  private FoldCalls(Plan plan, FiringLogic firing, Nets nets) {
    this.plan = plan;
    this.firing = firing;
    this.nets = nets;
    this.urgency = Schedule.positions(plan.schedule().urgency());
    this.exprs = plan.design().exprs();
    // A unit's late result can be traced through multiplexers, but not through one-hot logic.
    this.currency =
        new Currency(
            exprs,
            PipelinedUnits.appearIn(plan.design().module())
                ? (one, other) -> false
                : this::neverFireTogether);
  }

  static Currency run(Plan plan, FiringLogic firing, Nets nets) {
    FoldCalls folder = new FoldCalls(plan, firing, nets);
    Design design = plan.design();
    folder.foldReads(
        plan.usage().standingReads(), PortAssignment.NO_ACTIVITY, design.exprs().bool(true));
    // A value method seems to fire whenever it is ready, so it gets a port only if nothing else
    // does.
    for (int activity = 0; activity < design.size(); activity++) {
      if (design.activity(activity).isValueMethod()) {
        folder.fold(activity);
      }
    }
    for (int activity : plan.schedule().execution()) {
      if (activity < design.size() && !design.activity(activity).isValueMethod()) {
        folder.fold(activity);
      }
    }
    return folder.currency;
  }

  /** Goes by the logic alone. An attribute's promise, or a parent's protocol, can be broken. */
  private boolean neverFireTogether(int one, int other) {
    if (one == other || one == PortAssignment.NO_ACTIVITY || other == PortAssignment.NO_ACTIVITY) {
      return false;
    }
    Activity first = plan.design().activity(one);
    Activity second = plan.design().activity(other);
    if (plan.analysis().conflicts().conflict(one, other)) {
      return !(urgency[one] < urgency[other] ? second : first).isMethod();
    }
    return !first.isMethod()
        && !second.isMethod()
        && plan.analysis().prover().plainlyExclude(first.guard(), second.guard());
  }

  private void fold(int activity) {
    Expr fires = firing.willFire(activity);
    Effects effects = plan.usage().effects(activity);
    foldReads(effects.reads(), activity, fires);
    Map<MethodRef, Integer> made = new HashMap<>();
    for (Use call : effects.actions()) {
      int ordinal = made.merge(call.method(), 1, Integer::sum) - 1;
      int copy =
          plan.ports().copyOf(new PortAssignment.ActionSite(activity, call.method(), ordinal));
      currency.call(
          new Currency.Terminal(call.method(), copy),
          activity,
          exprs.and(fires, nets.translate(call.condition())),
          nets.translate(call.arguments()));
    }
  }

  private void foldReads(List<Use> reads, int activity, Expr fires) {
    for (Use read : reads) {
      if (!read.arguments().isEmpty()) {
        int copy = plan.ports().copyOf(Objects.requireNonNull(read.value()));
        currency.call(
            new Currency.Terminal(read.method(), copy),
            activity,
            fires,
            nets.translate(read.arguments()));
      }
    }
  }
}
