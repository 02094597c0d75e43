package dev.gavel.driver.build;

import dev.gavel.frontend.elaborate.ElaborationOptions;
import dev.gavel.ir.source.Span;
import dev.gavel.scheduler.SchedulerOptions;
import dev.gavel.verilog.VerilogOptions;
import java.util.List;
import java.util.Set;

/**
 * How modules are generated.
 *
 * @param modules the modules of the named file to synthesize besides those that it marks
 * @param forSimulation {@code -sim}: the Verilog goes into {@code .ba} files, for linking alone
 * @param filters shell commands that each rewrite a Verilog file, given its name
 * @param ruleRelations pairs of rule names, one after the other, whose relation is to be shown
 */
public record Generation(
    List<String> modules,
    boolean forSimulation,
    ElaborationOptions elaboration,
    SchedulerOptions scheduler,
    VerilogOptions verilog,
    Set<Extra> extras,
    List<String> filters,
    List<String> ruleRelations,
    Amender amender) {

  /** Applies the flags of a module's {@code options} attribute. */
  public interface Amender {
    /** Returns these settings as if {@code flags}, written at {@code span}, had been given last. */
    Generation with(List<String> flags, Span span);
  }

  /** What can be written besides the circuit. */
  public enum Extra {
    /** {@code Module.html}. */
    REPORT,
    /** {@code Module.sched}. */
    SCHEDULE,
    /** {@code Module_conflict.dot} and its like. */
    SCHEDULE_GRAPHS,
    /** {@code Module.use}. */
    MODULE_USE,
    /** {@code Module.ba}. */
    ELABORATED_MODULE,
    CONFLICT_COMMENT,
    BVI_COMMENT,
    VERSION_COMMENT,
    TIME_COMMENT
  }
}
