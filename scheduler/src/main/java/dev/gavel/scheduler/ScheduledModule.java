package dev.gavel.scheduler;

import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.netlist.Placement;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.report.RuleRelations;
import dev.gavel.scheduler.report.ScheduleGraphs;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The scheduler's result.
 *
 * @param signature the module as its parents see it, with its conflicts and paths
 * @param report writes the text for {@code -show-schedule} and {@code --dump=schedule}
 */
public record ScheduledModule(
    ModuleSignature signature,
    Netlist netlist,
    Supplier<String> report,
    Plan plan,
    List<Placement> placements) {

  /** The text for {@code -show-rule-rel}; either name may be {@code *}. */
  public String relations(String first, String second) {
    return RuleRelations.describe(plan, first, second);
  }

  /** The Graphviz text of each file {@code Module_name.dot} of {@code -sched-dot}, by name. */
  public Map<String, String> graphs() {
    return ScheduleGraphs.of(plan);
  }
}
