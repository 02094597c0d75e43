package dev.gavel.scheduler;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.scheduler.analysis.BreakOrderingCycles;
import dev.gavel.scheduler.analysis.FindConflicts;
import dev.gavel.scheduler.analysis.FindUses;
import dev.gavel.scheduler.analysis.PathGraph;
import dev.gavel.scheduler.analysis.PortAliases;
import dev.gavel.scheduler.arbiter.FormArbiters;
import dev.gavel.scheduler.check.CheckClockDomains;
import dev.gavel.scheduler.check.CheckComposition;
import dev.gavel.scheduler.check.CheckFiring;
import dev.gavel.scheduler.check.CheckParallelCalls;
import dev.gavel.scheduler.check.CheckPaths;
import dev.gavel.scheduler.check.CheckRuleAssertions;
import dev.gavel.scheduler.check.WarnArbitraryUrgency;
import dev.gavel.scheduler.check.WarnShadowing;
import dev.gavel.scheduler.compose.ComposeRules;
import dev.gavel.scheduler.logic.Prover;
import dev.gavel.scheduler.lower.BuildNetlist;
import dev.gavel.scheduler.lower.ExportSignature;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Analysis;
import dev.gavel.scheduler.model.Arbiter;
import dev.gavel.scheduler.model.CallNotes;
import dev.gavel.scheduler.model.CallPlaces;
import dev.gavel.scheduler.model.Conflicts;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Directives;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.model.PortAssignment;
import dev.gavel.scheduler.model.Schedule;
import dev.gavel.scheduler.model.Usage;
import dev.gavel.scheduler.order.AllocatePorts;
import dev.gavel.scheduler.order.ChooseOrder;
import dev.gavel.scheduler.prepare.RemoveIdleRules;
import dev.gavel.scheduler.prepare.ResolveDirectives;
import dev.gavel.scheduler.prepare.SplitRules;
import dev.gavel.scheduler.report.ScheduleReport;
import java.util.List;

/** Schedules one module: the passes, in order. */
public final class Scheduler implements Resources.Passes {
  private final SchedulerOptions options;

  private Scheduler(SchedulerOptions options) {
    this.options = options;
  }

  /**
   * Recurses as deep as the module's expressions, so it needs a large stack. The result means
   * nothing if an error was reported.
   */
  public static ScheduledModule schedule(
      RuleModule module, SchedulerOptions options, Diagnostics diagnostics) {
    Scheduler scheduler = new Scheduler(options);
    Resources resources = Resources.allocate(module, options.resources(), scheduler, diagnostics);
    Plan plan = scheduler.plan(resources.module(), diagnostics);

    CheckRuleAssertions.run(plan, diagnostics);
    WarnArbitraryUrgency.run(plan, options.warnMethodUrgency(), diagnostics);
    WarnShadowing.run(plan, options.warnActionShadowing(), diagnostics);
    List<Integer> starved = CheckFiring.run(plan, options, diagnostics);

    ModuleSignature signature = ExportSignature.run(plan);
    Netlist netlist = BuildNetlist.run(plan, options.removeStarvedRules() ? starved : List.of());
    Netlist connected = resources.connect(netlist);
    return new ScheduledModule(
        signature,
        connected,
        () -> ScheduleReport.of(plan, signature, connected) + resources.report(),
        plan,
        resources.placements());
  }

  @Override
  public RuleModule compose(RuleModule module, Diagnostics diagnostics) {
    return ComposeRules.run(module, options.forwardWrites());
  }

  @Override
  public Plan plan(RuleModule module, Diagnostics diagnostics) {
    List<Activity> pieces = SplitRules.run(module, options.splitIf());
    Design design = RemoveIdleRules.run(module, pieces, options, diagnostics);
    CheckClockDomains.checkAttributes(design);
    Directives directives = ResolveDirectives.run(design);

    Prover prover = new Prover(module.exprs(), PortAliases.of(module));
    Usage usage = FindUses.run(design, prover);
    PathGraph paths = new PathGraph(design, usage);
    CheckPaths.run(design, paths);
    CallPlaces places = new CallPlaces(design, usage);
    CheckParallelCalls.run(design, usage, prover, places, diagnostics);
    Conflicts conflicts =
        FindConflicts.run(design, directives, usage, prover, options.mergeIdenticalCalls());
    CallNotes notes = new CallNotes(design, places, conflicts);
    CheckComposition.run(design, directives, conflicts, notes);
    BreakOrderingCycles.run(design, directives, conflicts, notes, diagnostics);
    Analysis analysis =
        new Analysis(design, directives, usage, conflicts, paths.reachedGuards(), prover, notes);

    PortAssignment ports = AllocatePorts.run(analysis, options.rescheduleForPorts(), diagnostics);
    Schedule schedule = ChooseOrder.run(analysis);
    CheckClockDomains.checkSchedule(design, schedule, ports, notes);
    paths.addBlocking(schedule);
    paths.addSharing(ports);
    List<Arbiter> arbiters =
        FormArbiters.run(analysis, schedule, paths, options.arbiter(), diagnostics);
    CheckPaths.run(design, paths);
    return new Plan(analysis, schedule, ports, arbiters, paths);
  }
}
