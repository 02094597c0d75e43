package dev.gavel.driver.build;

import dev.gavel.driver.packages.StoredPackage;
import dev.gavel.frontend.boundary.Boundary;
import dev.gavel.frontend.elaborate.Elaborator;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.netlist.NetlistPrinter;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.rules.RulePrinter;
import dev.gavel.scheduler.ScheduledModule;
import dev.gavel.scheduler.Scheduler;
import dev.gavel.verilog.EmittedModule;
import dev.gavel.verilog.VerilogBackend;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Elaborates, schedules and emits the synthesized modules of one package, children first. */
final class ModuleGenerator {
  private final BuildOptions options;
  private final Generation generation;
  private final Reporter reporter;
  private final BuildListener listener;
  private final ModuleWriter writer;
  private final Packages packages;
  private final Map<String, StoredPackage> imported;
  private final Map<String, Boundary> boundaries = new LinkedHashMap<>();
  private final Map<String, ModuleSignature> signatures = new LinkedHashMap<>();
  private final Set<String> started = new HashSet<>();
  private final Set<String> failed = new HashSet<>();

  ModuleGenerator(
      BuildOptions options,
      Generation generation,
      Reporter reporter,
      BuildListener listener,
      ModuleWriter writer,
      Packages packages,
      Map<String, StoredPackage> imported) {
    this.options = options;
    this.generation = generation;
    this.reporter = reporter;
    this.listener = listener;
    this.writer = writer;
    this.packages = packages;
    this.imported = imported;
  }

  /** Returns the signatures by definition. */
  Map<String, ModuleSignature> generate(List<Boundary> wanted) {
    for (Boundary boundary : wanted) {
      boundaries.put(boundary.definition().name(), boundary);
    }
    for (Boundary boundary : wanted) {
      try {
        signature(boundary);
      } catch (Reporter.Failed failure) {
        if (!options.keepGoing()) {
          throw failure;
        }
      }
    }
    if (!failed.isEmpty()) {
      throw new Reporter.Failed();
    }
    return signatures;
  }

  /** Returns null for a definition that is inlined where it is used. */
  private @Nullable ModuleSignature childSignature(QualifiedName name) {
    StoredPackage other = imported.get(name.packageName());
    if (other != null) {
      return other.signatures().get(name.name());
    }
    Boundary boundary = boundaries.get(name.name());
    return boundary == null ? null : signature(boundary);
  }

  private ModuleSignature signature(Boundary boundary) {
    String definition = boundary.definition().name();
    ModuleSignature signature = signatures.get(definition);
    if (signature != null) {
      return signature;
    }
    if (failed.contains(definition)) {
      throw new Reporter.Failed();
    }
    if (!started.add(definition)) {
      throw DriverFault.SYNTHESIS_CYCLE.error(boundary.span(), definition);
    }
    try {
      signature = synthesize(boundary);
    } catch (Reporter.Failed | CompileError failure) {
      failed.add(definition);
      writer.discard(boundary.moduleName());
      throw failure;
    }
    signatures.put(definition, signature);
    return signature;
  }

  private ModuleSignature synthesize(Boundary boundary) {
    Generation settings = settingsOf(boundary);
    RuleModule rules =
        stage(
            "elaborating",
            boundary,
            log ->
                Elaborator.elaborate(
                    boundary, packages, this::childSignature, settings.elaboration(), log));
    trace(Trace.RULES, () -> RulePrinter.print(rules));
    ScheduledModule scheduled =
        stage("scheduling", boundary, log -> Scheduler.schedule(rules, settings.scheduler(), log));
    trace(Trace.SCHEDULE, scheduled.report());
    trace(Trace.NETLIST, () -> NetlistPrinter.print(scheduled.netlist()));
    EmittedModule emitted =
        stage(
            "emitting",
            boundary,
            log -> {
              ImportedVerilog.check(rules, scheduled.netlist(), options.layout(), log);
              return VerilogBackend.emit(scheduled.netlist(), settings.verilog());
            });
    trace(Trace.STATISTICS, () -> statistics(rules, scheduled));
    writer.write(scheduled, emitted);
    return scheduled.signature();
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

  private <T> T stage(String activity, Boundary boundary, Function<Diagnostics, T> work) {
    trace(Trace.STEPS, () -> activity + " " + boundary.moduleName() + "\n");
    return reporter.stage("`" + boundary.moduleName() + "`", boundary.span(), work);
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

  private void trace(Trace trace, Supplier<String> text) {
    if (options.traces().contains(trace)) {
      listener.output(text.get());
    }
  }
}
