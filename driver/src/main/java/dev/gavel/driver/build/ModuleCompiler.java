package dev.gavel.driver.build;

import dev.gavel.frontend.boundary.Boundary;
import dev.gavel.frontend.elaborate.ChildSignatures;
import dev.gavel.frontend.elaborate.Elaborator;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.netlist.NetlistPrinter;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.rules.RulePrinter;
import dev.gavel.scheduler.ScheduledModule;
import dev.gavel.scheduler.Scheduler;
import dev.gavel.verilog.EmittedModule;
import dev.gavel.verilog.VerilogBackend;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Elaborates, schedules and emits one module. It writes no file. */
record ModuleCompiler(BuildOptions options, Generation generation, Packages packages) {

  RuleModule elaborate(
      Boundary boundary, ChildSignatures children, Exprs exprs, BuildListener listener) {
    Generation settings = settingsOf(boundary);
    RuleModule rules =
        stage(
            "elaborating",
            boundary,
            listener,
            log ->
                Elaborator.elaborate(
                    boundary, packages, children, settings.elaboration(), exprs, log));
    trace(Trace.RULES, listener, () -> RulePrinter.print(rules));
    return rules;
  }

  CompiledModule compile(Boundary boundary, ChildSignatures children, BuildListener listener) {
    RuleModule rules = elaborate(boundary, children, new Exprs(), listener);
    Generation settings = settingsOf(boundary);
    ScheduledModule scheduled =
        stage(
            "scheduling",
            boundary,
            listener,
            log -> Scheduler.schedule(rules, settings.scheduler(), log));
    trace(Trace.SCHEDULE, listener, scheduled.report());
    trace(Trace.NETLIST, listener, () -> NetlistPrinter.print(scheduled.netlist()));
    EmittedModule emitted =
        stage(
            "emitting",
            boundary,
            listener,
            log -> {
              ImportedVerilog.check(rules, scheduled.netlist(), options.layout(), log);
              return VerilogBackend.emit(scheduled.netlist(), settings.verilog());
            });
    trace(Trace.STATISTICS, listener, () -> statistics(rules, scheduled));
    return new CompiledModule(rules, scheduled, emitted);
  }

  /** The command line's settings, as amended by the module's own attributes. */
  private Generation settingsOf(Boundary boundary) {
    Generation settings = generation;
    for (Pragma pragma : packages.value(boundary.definition()).pragmas()) {
      String flags = String.join(" ", pragma.values()).strip();
      if (pragma.name().equals("options") && !flags.isEmpty()) {
        settings = settings.amender().with(List.of(flags.split("\\s+", -1)), pragma.span());
      }
    }
    return settings;
  }

  private <T> T stage(
      String activity, Boundary boundary, BuildListener listener, Function<Diagnostics, T> work) {
    trace(Trace.STEPS, listener, () -> activity + " " + boundary.moduleName() + "\n");
    return new Reporter(options.messages(), listener)
        .stage("`" + boundary.moduleName() + "`", boundary.span(), work);
  }

  private static String statistics(RuleModule rules, ScheduledModule scheduled) {
    return "%s: %s instances, %s rules, %s methods, %s expressions, %s nets\n"
        .formatted(
            rules.name(),
            rules.instances().size(),
            rules.rules().size(),
            rules.methods().size(),
            rules.exprs().size(),
            scheduled.netlist().nets().size());
  }

  private void trace(Trace trace, BuildListener listener, Supplier<String> text) {
    if (options.traces().contains(trace)) {
      listener.output(text.get());
    }
  }
}
