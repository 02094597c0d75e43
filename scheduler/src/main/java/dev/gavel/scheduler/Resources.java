package dev.gavel.scheduler;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.netlist.Placement;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.pipelined.BindingPolicy;
import dev.gavel.scheduler.pipelined.PipelinedUnits;
import dev.gavel.scheduler.rate.MeetTargets;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a module is built from, before it is scheduled: the arbiters and copies that its
 * rate targets need, then composition, then its pipelined units. Both the first and the last
 * schedule variants of the module to find out.
 */
final class Resources {
  /** The passes that this runs on each variant. */
  interface Passes {
    RuleModule compose(RuleModule module, Diagnostics diagnostics);

    Plan plan(RuleModule module, Diagnostics diagnostics);
  }

  private final RuleModule module;
  private final @Nullable PipelinedUnits units;
  private final String rateReport;

  private Resources(
      RuleModule source,
      BindingPolicy policy,
      String rateReport,
      Passes passes,
      Diagnostics diagnostics) {
    RuleModule composed = passes.compose(source, diagnostics);
    this.units =
        PipelinedUnits.appearIn(composed)
            ? PipelinedUnits.bind(
                composed, policy, variant -> passes.plan(variant, new Diagnostics()).analysis())
            : null;
    this.module = units == null ? composed : units.module();
    this.rateReport = rateReport;
  }

  /** The last call of {@link Passes#compose} is the one for the module that is returned. */
  static Resources allocate(
      RuleModule module, ResourceOptions options, Passes passes, Diagnostics diagnostics) {
    if (!MeetTargets.areSetIn(module)) {
      BindingPolicy policy = new BindingPolicy(options.bindUnits(), Set.of());
      return new Resources(module, policy, "", passes, diagnostics);
    }
    MeetTargets.Outcome outcome =
        MeetTargets.run(
            module,
            options.rateProfile(),
            (variant, copied) ->
                tryPlan(variant, new BindingPolicy(options.bindUnits(), copied), passes),
            diagnostics);
    BindingPolicy policy = new BindingPolicy(options.bindUnits(), outcome.copiedUnits());
    return new Resources(outcome.module(), policy, outcome.report(), passes, diagnostics);
  }

  private static @Nullable Plan tryPlan(RuleModule variant, BindingPolicy policy, Passes passes) {
    Diagnostics unseen = new Diagnostics();
    try {
      Plan plan = passes.plan(new Resources(variant, policy, "", passes, unseen).module, unseen);
      return unseen.hasErrors() ? null : plan;
    } catch (CompileError illegal) {
      return null;
    }
  }

  /** The module to schedule. */
  RuleModule module() {
    return module;
  }

  /** Finishes the netlist of that module. */
  Netlist connect(Netlist netlist) {
    return units == null ? netlist : units.connect(netlist);
  }

  List<Placement> placements() {
    return units == null ? List.of() : units.placements();
  }

  /** What to add to the schedule report; empty if the module has no units and no targets. */
  String report() {
    return (units == null ? "" : units.report()) + rateReport;
  }
}
