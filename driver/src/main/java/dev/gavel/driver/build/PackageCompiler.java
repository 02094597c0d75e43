package dev.gavel.driver.build;

import dev.gavel.driver.library.Library;
import dev.gavel.driver.packages.PackageFile;
import dev.gavel.driver.packages.StoredPackage;
import dev.gavel.driver.store.Digests;
import dev.gavel.driver.store.OutputFiles;
import dev.gavel.frontend.bsv.BsvReader;
import dev.gavel.frontend.core.CorePrinter;
import dev.gavel.frontend.declare.PackageChecker;
import dev.gavel.frontend.preprocess.ReaderOptions;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.syntax.CompilationUnit;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes one source file through the front end to a compiled package, and on to Verilog. */
final class PackageCompiler {
  /** Supplies imported packages, up to date. */
  interface Imports {
    PackageFile require(Identifier imported);
  }

  private final BuildOptions options;
  private final Layout layout;
  private final Library library;
  private final Reporter reporter;
  private final BuildListener listener;

  PackageCompiler(
      BuildOptions options, Library library, Reporter reporter, BuildListener listener) {
    this.options = options;
    this.layout = options.layout();
    this.library = library;
    this.reporter = reporter;
    this.listener = listener;
  }

  /** {@code modules} are synthesized besides those that the package marks. */
  PackageFile compile(String name, Path source, List<String> modules, Imports imports) {
    Path target =
        layout.resolve(Layout.output(layout.packageFolder(), source, name + PackageFile.EXTENSION));
    try {
      return PackageFile.write(target, library.buildId(), make(source, modules, imports));
    } catch (Reporter.Failed | CompileError failure) {
      discard(target);
      throw failure;
    }
  }

  private StoredPackage make(Path source, List<String> modules, Imports imports) {
    String subject = "`" + source + "`";
    ReaderOptions reading =
        new ReaderOptions(
            layout.workingDirectory(), layout.searchPath(), options.macros(), library.sources());
    var parsed = reporter.stage(subject, Span.NONE, log -> BsvReader.read(source, reading, log));
    Map<String, Long> sources = digests(parsed.filesRead());
    CompilationUnit unit = parsed.unit();

    Map<String, Long> importDigests = new LinkedHashMap<>();
    Map<String, StoredPackage> visible = new LinkedHashMap<>();
    for (Identifier imported : withPrelude(unit)) {
      PackageFile file = imports.require(imported);
      importDigests.put(imported.text(), file.digest());
      addWithImports(file.content(), imports, visible);
    }
    Packages packages =
        new Packages(visible.values().stream().map(StoredPackage::compiled).toList());

    listener.progress("compiling " + source);
    CompiledPackage compiled =
        reporter.stage(
            subject, Span.NONE, log -> PackageChecker.check(unit, packages, options.check(), log));
    if (options.dumps().contains(Stage.CORE)) {
      compiled
          .bodies()
          .forEach((name, body) -> listener.output(name + " = " + CorePrinter.print(body) + "\n"));
    }

    BuildOptions.Generation generation = options.generation();
    ModuleGenerator.Products products =
        generation == null
            ? new ModuleGenerator.Products(Map.of(), Map.of())
            : new ModuleGenerator(
                    options, generation, reporter, listener, source, compiled, packages, visible)
                .generate(modules);
    return new StoredPackage(
        compiled,
        products.signatures(),
        new StoredPackage.Provenance(
            sources,
            importDigests,
            options.checkDigest(),
            options.generateDigest(),
            products.files()));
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
      for (String name : added.provenance().imports().keySet()) {
        addWithImports(
            imports.require(new Identifier(name, Span.NONE)).content(), imports, visible);
      }
      visible.put(added.name(), added);
    }
  }

  private Map<String, Long> digests(List<Path> files) {
    Map<String, Long> digests = new LinkedHashMap<>();
    for (Path file : files) {
      Path resolved = layout.resolve(file);
      try {
        digests.put(Freshness.key(resolved), Digests.of(Files.readAllBytes(resolved)));
      } catch (IOException e) {
        throw DriverFault.CANNOT_READ.error(Span.NONE, file, OutputFiles.reason(e));
      }
    }
    return digests;
  }

  /** Removes what an earlier version of the source gave, so that no later step takes it as new. */
  private void discard(Path target) {
    PackageFile earlier = PackageFile.read(target, library.buildId());
    if (earlier != null && !Freshness.unchanged(earlier.content().provenance().sources())) {
      earlier
          .content()
          .provenance()
          .outputs()
          .forEach(
              (file, digest) -> {
                if (!PrimitiveFiles.isPrimitive(Path.of(file))
                    && Digests.matches(Path.of(file), digest)) {
                  OutputFiles.delete(Path.of(file));
                }
              });
      OutputFiles.delete(target);
    }
  }
}
