package dev.gavel.scheduler.lower;

import dev.gavel.ir.currency.Currency;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.scheduler.firing.FiringLogic;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Effects;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.model.PortAssignment;
import dev.gavel.scheduler.model.Use;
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

  private FoldCalls(Plan plan, FiringLogic firing, Nets nets) {
    this.plan = plan;
    this.firing = firing;
    this.nets = nets;
    this.exprs = plan.design().exprs();
    this.currency = new Currency(exprs);
  }

  static Currency run(Plan plan, FiringLogic firing, Nets nets) {
    FoldCalls folder = new FoldCalls(plan, firing, nets);
    Design design = plan.design();
    folder.foldReads(plan.usage().standingReads(), design.exprs().bool(true));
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

  private void fold(int activity) {
    Expr fires = firing.willFire(activity);
    Effects effects = plan.usage().effects(activity);
    foldReads(effects.reads(), fires);
    Map<MethodRef, Integer> made = new HashMap<>();
    for (Use call : effects.actions()) {
      int ordinal = made.merge(call.method(), 1, Integer::sum) - 1;
      int copy =
          plan.ports().copyOf(new PortAssignment.ActionSite(activity, call.method(), ordinal));
      currency.call(
          new Currency.Terminal(call.method(), copy),
          exprs.and(fires, nets.translate(call.condition())),
          nets.translate(call.arguments()));
    }
  }

  private void foldReads(List<Use> reads, Expr fires) {
    for (Use read : reads) {
      if (!read.arguments().isEmpty()) {
        int copy = plan.ports().copyOf(Objects.requireNonNull(read.value()));
        currency.call(
            new Currency.Terminal(read.method(), copy), fires, nets.translate(read.arguments()));
      }
    }
  }
}
