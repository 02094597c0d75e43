package dev.gavel.scheduler;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.scheduler.analysis.BreakOrderingCycles;
import dev.gavel.scheduler.analysis.FindConflicts;
import dev.gavel.scheduler.analysis.FindUses;
import dev.gavel.scheduler.analysis.PathGraph;
import dev.gavel.scheduler.analysis.PortAliases;
import dev.gavel.scheduler.arbiter.FormArbiters;
import dev.gavel.scheduler.check.CheckFiring;
import dev.gavel.scheduler.check.CheckParallelCalls;
import dev.gavel.scheduler.check.CheckPaths;
import dev.gavel.scheduler.check.CheckRuleAssertions;
import dev.gavel.scheduler.check.WarnArbitraryUrgency;
import dev.gavel.scheduler.check.WarnShadowing;
import dev.gavel.scheduler.logic.Prover;
import dev.gavel.scheduler.lower.BuildNetlist;
import dev.gavel.scheduler.lower.ExportSignature;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Analysis;
import dev.gavel.scheduler.model.Arbiter;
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
import java.util.List;

/** Schedules one module: the passes, in order. */
public final class Scheduler {
  private Scheduler() {}

  /**
   * Recurses as deep as the module's expressions, so it needs a large stack. The result means
   * nothing if an error was reported.
   */
  public static ScheduledModule schedule(
      RuleModule module, SchedulerOptions options, Diagnostics diagnostics) {
    List<Activity> pieces = SplitRules.run(module, options.splitIf());
    Design design = RemoveIdleRules.run(module, pieces, options, diagnostics);
    Directives directives = ResolveDirectives.run(design);

    Prover prover = new Prover(module.exprs(), PortAliases.of(module));
    Usage usage = FindUses.run(design, prover);
    PathGraph paths = new PathGraph(design, usage);
    CheckPaths.run(design, paths);
    CheckParallelCalls.run(design, usage, prover, diagnostics);
    Conflicts found = FindConflicts.run(design, directives, usage, prover);
    Conflicts conflicts = BreakOrderingCycles.run(design, found, diagnostics);
    Analysis analysis =
        new Analysis(design, directives, usage, conflicts, paths.reachedGuards(), prover);

    Schedule schedule = ChooseOrder.run(analysis);
    paths.addBlocking(schedule);
    PortAssignment ports = AllocatePorts.run(analysis, diagnostics);
    paths.addSharing(ports);
    List<Arbiter> arbiters =
        FormArbiters.run(analysis, schedule, paths, options.arbiter(), diagnostics);
    Plan plan = new Plan(analysis, schedule, ports, arbiters);

    CheckPaths.run(design, paths);
    CheckRuleAssertions.run(plan, diagnostics);
    WarnArbitraryUrgency.run(plan, options.warnMethodUrgency(), diagnostics);
    WarnShadowing.run(plan, options.warnActionShadowing(), diagnostics);
    CheckFiring.run(plan, options, diagnostics);

    ModuleSignature signature = ExportSignature.run(plan, paths);
    return new ScheduledModule(
        signature, BuildNetlist.run(plan), () -> ScheduleReport.of(plan, signature));
  }
}
