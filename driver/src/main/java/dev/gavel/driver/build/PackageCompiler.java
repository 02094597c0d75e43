package dev.gavel.driver.build;

import dev.gavel.driver.library.Library;
import dev.gavel.driver.packages.PackageFile;
import dev.gavel.driver.packages.Provenance;
import dev.gavel.driver.packages.StoredPackage;
import dev.gavel.driver.store.Digests;
import dev.gavel.driver.store.OutputFiles;
import dev.gavel.frontend.boundary.Boundary;
import dev.gavel.frontend.core.CorePrinter;
import dev.gavel.frontend.declare.PackageChecker;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.source.Span;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Takes one source file through the front end to a compiled package, and on to its modules. */
record PackageCompiler(BuildOptions options, Library library, Workers workers) {

  /**
   * Compiles a package and writes its files.
   *
   * @param modules to synthesize besides those that the package marks
   * @param visible all that it imports, directly or not, up to date
   */
  PackageFile compile(
      PackageNode node, Path source, List<String> modules, Map<String, PackageFile> visible) {
    SourceReader.Source read = node.parsed;
    node.parsed = null; // The syntax tree is large, and nothing needs it after this.
    if (read == null) {
      read = new SourceReader(options, library).read(source, imported -> Map.of(), node.reporter);
    }
    Packages packages =
        new Packages(
            visible.values().stream().map(file -> file.content().compiled()).toList(),
            library::packages);
    node.messages.progress("compiling " + source);
    CompiledPackage compiled = check(node, read, packages, options);
    List<Boundary> boundaries =
        node.reporter.stage(
            "`" + source + "`", Span.NONE, log -> Boundary.allIn(compiled, modules, log));

    Path target = target(source);
    Generation generation = options.generation();
    Map<String, ModuleSignature> signatures = Map.of();
    WrittenFiles written = new WrittenFiles(options.layout(), target);
    if (generation != null) {
      ModuleCompiler stages = new ModuleCompiler(options, generation, packages.with(compiled));
      signatures =
          new ModuleGenerator(stages, source, visible, written, workers)
              .generate(boundaries, node.messages);
    }

    Map<String, Long> inputs = new LinkedHashMap<>();
    read.inputs().forEach((file, digest) -> inputs.put(PackageFile.relative(target, file), digest));
    Map<String, Long> imports = new LinkedHashMap<>();
    for (String name : node.imports.keySet()) {
      imports.put(name, Objects.requireNonNull(visible.get(name)).digest());
    }
    Provenance provenance =
        new Provenance(
            inputs,
            read.macros(),
            options.checkDigest(read.macros(), inputs.size() > 1),
            options.generateDigest(target),
            !boundaries.isEmpty(),
            written.digests(),
            written.modules());
    return PackageFile.write(
        target,
        library.buildId(),
        StoredPackage.of(compiled, signatures, read.unit().fixities(), imports),
        provenance);
  }

  /** Resolves names and infers types. */
  static CompiledPackage check(
      PackageNode node, SourceReader.Source read, Packages imported, BuildOptions options) {
    CompiledPackage compiled =
        node.reporter.stage(
            "`" + node.source + "`",
            Span.NONE,
            log -> PackageChecker.check(read.unit(), imported, options.check(), log));
    if (options.traces().contains(Trace.CORE)) {
      compiled
          .bodies()
          .forEach(
              (name, body) -> node.messages.output(name + " = " + CorePrinter.print(body) + "\n"));
    }
    if (options.traces().contains(Trace.STATISTICS)) {
      node.messages.output(
          "%s: %s types, %s values\n"
              .formatted(compiled.name(), compiled.types().size(), compiled.values().size()));
    }
    return compiled;
  }

  /** Removes what an earlier version of the source gave, so that no later step takes it as new. */
  void discard(PackageNode node) {
    PackageFile earlier =
        node.source == null ? null : PackageFile.read(target(node.source), library.buildId());
    if (earlier == null || Freshness.unchanged(earlier, earlier.provenance().inputs())) {
      return;
    }
    try {
      for (Map.Entry<String, Long> output : earlier.provenance().outputs().entrySet()) {
        Path file = earlier.locate(output.getKey());
        if (!PrimitiveFiles.isPrimitive(file) && Digests.matches(file, output.getValue())) {
          OutputFiles.delete(file);
        }
      }
      OutputFiles.delete(earlier.path());
    } catch (CompileError e) {
      node.reporter.show(e.diagnostic());
    }
  }

  private Path target(Path source) {
    return options.layout().resolve(options.layout().packageFile(source));
  }
}
