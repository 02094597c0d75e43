package dev.gavel.driver.build;

import dev.gavel.driver.library.Library;
import dev.gavel.driver.packages.PackageFile;
import dev.gavel.frontend.boundary.Boundary;
import dev.gavel.frontend.elaborate.ElaborationOptions;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.RuleModule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A whole design, checked from source and held in memory, for the commands that look inside
 * synthesized modules. It writes no file. Its methods need a {@link DeepStack}, and return null
 * when they have reported an error.
 */
public final class SourceDesign {
  private final ModuleCompiler compiler;
  private final List<CompiledPackage> named;
  private final Map<String, PackageFile> withoutSource;
  private final BuildListener listener;

  private SourceDesign(
      ModuleCompiler compiler,
      List<CompiledPackage> named,
      Map<String, PackageFile> withoutSource,
      BuildListener listener) {
    this.compiler = compiler;
    this.named = named;
    this.withoutSource = withoutSource;
    this.listener = listener;
  }

  /** Checks {@code files} and their imports. The options must have a generation. */
  public static @Nullable SourceDesign load(
      List<Path> files, BuildOptions options, Library library, BuildListener listener) {
    List<PackageNode> roots = new ArrayList<>();
    Map<String, PackageFile> withoutSource = new HashMap<>();
    Map<PackageNode, Workers.Job<Optional<CompiledPackage>>> jobs = new LinkedHashMap<>();
    Map<PackageNode, CompiledPackage> checked = new LinkedHashMap<>();
    try (Workers workers = new Workers(options.jobs())) {
      PackageGraph graph = new PackageGraph(options, library, PackageGraph.Reuse.NEVER, workers);
      files.forEach(file -> roots.add(graph.add(file)));
      for (PackageNode node : graph.nodes()) {
        var needed = node.visible().stream().map(jobs::get).toList();
        jobs.put(node, workers.startAfter(needed, () -> check(node, needed, options, library)));
        if (node.stored != null) {
          withoutSource.put(node.name, node.stored);
        }
      }
      jobs.forEach(
          (node, job) -> {
            node.messages.releaseTo(listener);
            job.await().ifPresent(compiled -> checked.put(node, compiled));
          });
    }
    if (checked.size() < jobs.size()) {
      return null;
    }
    Generation generation = Objects.requireNonNull(options.generation());
    return new SourceDesign(
        new ModuleCompiler(options, generation, new Packages(checked.values())),
        roots.stream().distinct().map(checked::get).toList(),
        withoutSource,
        listener);
  }

  private static Optional<CompiledPackage> check(
      PackageNode node,
      List<Workers.Job<Optional<CompiledPackage>>> needed,
      BuildOptions options,
      Library library) {
    List<CompiledPackage> visible = needed.stream().flatMap(job -> job.await().stream()).toList();
    if (node.isFaulty || visible.size() < needed.size()) {
      return Optional.empty();
    }
    if (node.stored != null) {
      return Optional.of(node.stored.content().compiled());
    }
    try {
      SourceReader.Source read = Objects.requireNonNull(node.parsed);
      return Optional.of(
          PackageCompiler.check(node, read, new Packages(visible, library::packages), options));
    } catch (Reporter.Failed reported) {
      return Optional.empty();
    }
  }

  /** The named packages and all that they import. */
  public Packages packages() {
    return compiler.packages();
  }

  /** The packages of the files that were named, in that order. */
  public List<CompiledPackage> named() {
    return named;
  }

  public ElaborationOptions elaborationOptions() {
    return compiler.generation().elaboration();
  }

  /** Finds a definition in the named files, or failing that in the user's other packages. */
  public @Nullable ValueDecl find(String name) {
    List<CompiledPackage> searched = new ArrayList<>(named);
    packages().all().stream().filter(other -> !other.isLibrary()).forEach(searched::add);
    for (CompiledPackage compiled : searched) {
      ValueDecl found = compiled.values().get(name);
      if (found != null) {
        return found;
      }
    }
    listener.diagnostic(Boundary.unknown(named.get(0), name));
    return null;
  }

  /**
   * Elaborates {@code top} with its synthesized children inlined. Those in {@code keptApart}, and
   * any whose source is not at hand, stay instances.
   */
  public @Nullable RuleModule flatten(
      ValueDecl top, Map<QualifiedName, ModuleSignature> keptApart) {
    return flatten(top, keptApart, new Exprs());
  }

  /** The same, with the expressions made by {@code exprs}. */
  public @Nullable RuleModule flatten(
      ValueDecl top, Map<QualifiedName, ModuleSignature> keptApart, Exprs exprs) {
    return reporting(
        () ->
            compiler.elaborate(
                Boundary.of(top),
                name -> keptApart.containsKey(name) ? keptApart.get(name) : storedSignature(name),
                exprs,
                listener));
  }

  /**
   * Compiles {@code top} and the synthesized modules below it, as a build would. Children come
   * before their parents, so {@code top} is last. A child whose source is not at hand is left out.
   */
  public @Nullable List<CompiledModule> compile(ValueDecl top) {
    Hierarchy hierarchy = new Hierarchy();
    return reporting(
        () -> {
          hierarchy.compile(Boundary.of(top));
          return List.copyOf(hierarchy.modules.values());
        });
  }

  private @Nullable ModuleSignature storedSignature(QualifiedName name) {
    PackageFile stored = withoutSource.get(name.packageName());
    return stored == null ? null : stored.content().signatures().get(name.name());
  }

  private <T> @Nullable T reporting(Supplier<T> work) {
    try {
      return work.get();
    } catch (CompileError e) {
      listener.diagnostic(e.diagnostic());
      return null;
    } catch (Reporter.Failed reported) {
      return null;
    }
  }

  /** The modules under one top, each compiled when a parent first asks for it. */
  private final class Hierarchy {
    final Map<QualifiedName, CompiledModule> modules = new LinkedHashMap<>();
    final Set<QualifiedName> started = new HashSet<>();
    final Map<String, List<Boundary>> marked = new HashMap<>();

    CompiledModule compile(Boundary boundary) {
      QualifiedName name = boundary.definition();
      CompiledModule module = modules.get(name);
      if (module == null) {
        if (!started.add(name)) {
          throw DriverFault.SYNTHESIS_CYCLE.error(boundary.span(), name.name());
        }
        module = compiler.compile(boundary, this::childSignature, listener);
        modules.put(name, module);
      }
      return module;
    }

    @Nullable ModuleSignature childSignature(QualifiedName name) {
      if (withoutSource.containsKey(name.packageName())) {
        return storedSignature(name);
      }
      for (Boundary boundary : marked.computeIfAbsent(name.packageName(), this::boundariesIn)) {
        if (boundary.definition().equals(name)) {
          return compile(boundary).scheduled().signature();
        }
      }
      return null;
    }

    List<Boundary> boundariesIn(String packageName) {
      CompiledPackage compiled = Objects.requireNonNull(packages().find(packageName));
      boolean isNamed = named.stream().anyMatch(root -> root.name().equals(packageName));
      return Boundary.allIn(
          compiled, isNamed ? compiler.generation().modules() : List.of(), new Diagnostics());
    }
  }
}
