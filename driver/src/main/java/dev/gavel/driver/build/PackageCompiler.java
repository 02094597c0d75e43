package dev.gavel.driver.build;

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
import dev.gavel.frontend.syntax.CompilationUnit;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes one source file through the front end to a compiled package, and on to its modules. */
final class PackageCompiler {
  /** Supplies imported packages, up to date. */
  interface Imports {
    PackageFile require(Identifier imported);
  }

  private final BuildOptions options;
  private final long buildId;
  private final SourceReader reader;
  private final Reporter reporter;
  private final BuildListener listener;

  PackageCompiler(
      BuildOptions options,
      long buildId,
      SourceReader reader,
      Reporter reporter,
      BuildListener listener) {
    this.options = options;
    this.buildId = buildId;
    this.reader = reader;
    this.reporter = reporter;
    this.listener = listener;
  }

  /** {@code modules} are synthesized besides those that the package marks. */
  PackageFile compile(Path source, List<String> modules, Imports imports) {
    Path target = options.layout().resolve(options.layout().packageFile(source));
    try {
      return make(source, target, modules, imports);
    } catch (Reporter.Failed | CompileError failure) {
      discard(target);
      throw failure;
    }
  }

  private PackageFile make(Path source, Path target, List<String> modules, Imports imports) {
    SourceReader.Source read =
        reader.read(source, imported -> imports.require(imported).content().fixities());
    Map<String, Long> importDigests = new LinkedHashMap<>();
    Map<String, StoredPackage> visible = new LinkedHashMap<>();
    for (Identifier imported : withPrelude(read.unit())) {
      PackageFile file = imports.require(imported);
      importDigests.put(imported.text(), file.digest());
      addWithImports(file.content(), imports, visible);
    }
    Packages packages =
        new Packages(visible.values().stream().map(StoredPackage::compiled).toList());

    listener.progress("compiling " + source);
    CompiledPackage compiled = check(source, read.unit(), packages);
    List<Boundary> boundaries =
        reporter.stage(
            "`" + source + "`", Span.NONE, log -> Boundary.allIn(compiled, modules, log));
    Generation generation = options.generation();
    Map<String, ModuleSignature> signatures = Map.of();
    WrittenFiles written = new WrittenFiles(options.layout(), target);
    if (generation != null) {
      ModuleWriter writer =
          new ModuleWriter(options.layout(), generation, source, written, listener);
      signatures =
          new ModuleGenerator(
                  options, generation, reporter, listener, writer, packages.with(compiled), visible)
              .generate(boundaries);
    }

    Map<String, Long> inputs = new LinkedHashMap<>();
    read.inputs().forEach((file, digest) -> inputs.put(PackageFile.relative(target, file), digest));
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
        buildId,
        StoredPackage.of(compiled, signatures, read.unit().fixities(), importDigests),
        provenance);
  }

  private CompiledPackage check(Path source, CompilationUnit unit, Packages packages) {
    CompiledPackage compiled =
        reporter.stage(
            "`" + source + "`",
            Span.NONE,
            log -> PackageChecker.check(unit, packages, options.check(), log));
    if (options.traces().contains(Trace.CORE)) {
      compiled
          .bodies()
          .forEach((name, body) -> listener.output(name + " = " + CorePrinter.print(body) + "\n"));
    }
    if (options.traces().contains(Trace.STATISTICS)) {
      listener.output(
          compiled.name()
              + ": "
              + compiled.types().size()
              + " types, "
              + compiled.values().size()
              + " values\n");
    }
    return compiled;
  }

  private static List<Identifier> withPrelude(CompilationUnit unit) {
    List<Identifier> imports = new ArrayList<>(unit.imports());
    if (!unit.name().text().equals(Build.PRELUDE)) {
      imports.add(0, new Identifier(Build.PRELUDE, unit.name().span()));
    }
    return imports;
  }

  private static void addWithImports(
      StoredPackage added, Imports imports, Map<String, StoredPackage> visible) {
    if (!visible.containsKey(added.name())) {
      for (String name : added.imports().keySet()) {
        addWithImports(
            imports.require(new Identifier(name, Span.NONE)).content(), imports, visible);
      }
      visible.put(added.name(), added);
    }
  }

  /** Removes what an earlier version of the source gave, so that no later step takes it as new. */
  private void discard(Path target) {
    PackageFile earlier = PackageFile.read(target, buildId);
    if (earlier == null || Freshness.unchanged(earlier, earlier.provenance().inputs())) {
      return;
    }
    for (Map.Entry<String, Long> output : earlier.provenance().outputs().entrySet()) {
      Path file = earlier.locate(output.getKey());
      if (!PrimitiveFiles.isPrimitive(file) && Digests.matches(file, output.getValue())) {
        OutputFiles.delete(file);
      }
    }
    OutputFiles.delete(target);
  }
}
