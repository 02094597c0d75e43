package dev.gavel.driver.build;

import dev.gavel.driver.packages.StoredPackage;
import dev.gavel.driver.store.Digests;
import dev.gavel.driver.store.OutputFiles;
import dev.gavel.frontend.boundary.Boundary;
import dev.gavel.frontend.elaborate.Elaborator;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.netlist.NetlistPrinter;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.rules.RulePrinter;
import dev.gavel.ir.source.Span;
import dev.gavel.scheduler.ScheduledModule;
import dev.gavel.scheduler.Scheduler;
import dev.gavel.verilog.EmittedModule;
import dev.gavel.verilog.VerilogBackend;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Elaborates, schedules and emits the synthesized modules of one package, children first. */
final class ModuleGenerator {
  /** The signatures by definition, and the digests of the files written by path. */
  record Products(Map<String, ModuleSignature> signatures, Map<String, Long> files) {}

  private final BuildOptions options;
  private final BuildOptions.Generation generation;
  private final Reporter reporter;
  private final BuildListener listener;
  private final Path source;
  private final CompiledPackage compiled;
  private final Packages packages;
  private final Map<String, StoredPackage> imported;
  private final Map<String, Boundary> boundaries = new LinkedHashMap<>();
  private final Set<String> started = new HashSet<>();
  private final Products products = new Products(new LinkedHashMap<>(), new LinkedHashMap<>());

  ModuleGenerator(
      BuildOptions options,
      BuildOptions.Generation generation,
      Reporter reporter,
      BuildListener listener,
      Path source,
      CompiledPackage compiled,
      Packages importedPackages,
      Map<String, StoredPackage> imported) {
    this.options = options;
    this.generation = generation;
    this.reporter = reporter;
    this.listener = listener;
    this.source = source;
    this.compiled = compiled;
    this.packages = importedPackages.with(compiled);
    this.imported = imported;
  }

  Products generate(List<String> requested) {
    for (Boundary boundary :
        reporter.stage(
            "`" + source + "`", Span.NONE, log -> Boundary.allIn(compiled, requested, log))) {
      boundaries.put(boundary.definition().name(), boundary);
    }
    boundaries.values().forEach(this::signature);
    return products;
  }

  /** Returns null for a definition that is inlined where it is used. */
  private @Nullable ModuleSignature childSignature(QualifiedName name) {
    String definition = name.name();
    StoredPackage other = imported.get(name.packageName());
    if (other != null) {
      return other.signatures().get(definition);
    }
    Boundary boundary = boundaries.get(definition);
    return boundary == null ? null : signature(boundary);
  }

  private ModuleSignature signature(Boundary boundary) {
    String definition = boundary.definition().name();
    ModuleSignature signature = products.signatures().get(definition);
    if (signature == null) {
      if (!started.add(definition)) {
        throw DriverFault.SYNTHESIS_CYCLE.error(boundary.span(), definition);
      }
      Path file = verilogFile(boundary.moduleName());
      try {
        signature = synthesize(boundary, file);
      } catch (Reporter.Failed | CompileError failure) {
        OutputFiles.delete(options.layout().resolve(file));
        throw failure;
      }
      products.signatures().put(definition, signature);
    }
    return signature;
  }

  private ModuleSignature synthesize(Boundary boundary, Path file) {
    String subject = "`" + boundary.moduleName() + "`";
    Span span = boundary.span();
    RuleModule rules =
        reporter.stage(
            subject,
            span,
            log ->
                Elaborator.elaborate(
                    boundary, packages, this::childSignature, generation.elaboration(), log));
    dump(Stage.RULES, () -> RulePrinter.print(rules));
    ScheduledModule scheduled =
        reporter.stage(
            subject, span, log -> Scheduler.schedule(rules, generation.scheduler(), log));
    dump(Stage.SCHEDULE, scheduled.report());
    dump(Stage.NETLIST, () -> NetlistPrinter.print(scheduled.netlist()));
    EmittedModule emitted =
        reporter.stage(
            subject, span, log -> VerilogBackend.emit(scheduled.netlist(), generation.verilog()));

    if (generation.showSchedule()) {
      Path report = Layout.output(options.layout().infoFolder(), source, rules.name() + ".sched");
      write(report, scheduled.report().get());
      listener.progress("wrote " + report);
    }
    for (Map.Entry<String, String> primitive : emitted.primitives().entrySet()) {
      Path copy = verilogFile(primitive.getKey());
      if (PrimitiveFiles.mayWrite(options.layout().resolve(copy))) {
        write(copy, primitive.getValue());
      }
    }
    write(file, emitted.text());
    listener.progress("wrote " + file);
    return scheduled.signature();
  }

  private Path verilogFile(String module) {
    return Layout.output(options.layout().verilogFolder(), source, module + ".v");
  }

  private void write(Path file, String text) {
    Path resolved = options.layout().resolve(file);
    byte[] content = text.getBytes(StandardCharsets.UTF_8);
    OutputFiles.write(resolved, content);
    products.files().put(Freshness.key(resolved), Digests.of(content));
  }

  private void dump(Stage stage, Supplier<String> text) {
    if (options.dumps().contains(stage)) {
      listener.output(text.get());
    }
  }
}
