package dev.gavel.driver.build;

import dev.gavel.driver.library.Library;
import dev.gavel.driver.packages.PackageFile;
import dev.gavel.driver.packages.Provenance;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.VerilogBackend;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Brings a file and its imports up to date. A package starts as soon as its imports are done, and
 * goes ahead whatever becomes of unrelated ones, so neither files nor messages depend on the number
 * of jobs. Its methods need a {@link DeepStack}, and return null when they have reported an error.
 */
public final class Build {
  /**
   * What a build made or found.
   *
   * @param userPackages each after those that it imports
   */
  public record Result(PackageFile root, List<PackageFile> userPackages) {}

  private final BuildOptions options;
  private final Library library;
  private final BuildListener listener;

  public Build(BuildOptions options, Library library, BuildListener listener) {
    this.options = options;
    this.library = library;
    this.listener = listener;
  }

  /** Whether the name of {@code file} is that of a Bluespec source. */
  public static boolean isSource(String file) {
    return file.endsWith(SourceReader.BSV) || file.endsWith(SourceReader.CLASSIC);
  }

  /** Compiles {@code files}, of which the last is the root. */
  public @Nullable Result compile(List<Path> files) {
    try (Workers workers = new Workers(options.jobs())) {
      PackageGraph graph =
          new PackageGraph(options, library, PackageGraph.Reuse.WHERE_CURRENT, workers);
      PackageNode root = null;
      for (Path file : files) {
        root = graph.add(file);
      }
      if (options.generation() != null && !Objects.requireNonNull(root).isSettled) {
        // A spare worker parses the templates while the front end runs.
        workers.offer(VerilogBackend::prepare);
      }
      return compile(graph.nodes(), Objects.requireNonNull(root), workers);
    }
  }

  private @Nullable Result compile(List<PackageNode> nodes, PackageNode root, Workers workers) {
    PackageCompiler compiler = new PackageCompiler(options, library, workers);
    Map<PackageNode, Workers.Job<Optional<PackageFile>>> jobs = new LinkedHashMap<>();
    for (PackageNode node : nodes) {
      Map<String, Workers.Job<Optional<PackageFile>>> needed = new LinkedHashMap<>();
      for (PackageNode imported : node.visible()) {
        needed.put(imported.name, Objects.requireNonNull(jobs.get(imported)));
      }
      jobs.put(
          node,
          workers.startAfter(
              List.copyOf(needed.values()), () -> update(node, node == root, needed, compiler)));
    }

    long total = nodes.stream().filter(node -> !node.isSettled).count();
    int done = 0;
    boolean failed = false;
    List<PackageFile> userPackages = new ArrayList<>();
    for (var job : jobs.entrySet()) {
      PackageNode node = job.getKey();
      if (!node.isSettled) {
        listener.reached(node.name, done++, (int) total);
      }
      node.messages.releaseTo(listener);
      Optional<PackageFile> file = job.getValue().await();
      failed |= file.isEmpty();
      if (!node.isLibrary()) {
        file.ifPresent(userPackages::add);
      }
    }
    warnOfSharedFiles(userPackages);
    return failed
        ? null
        : new Result(Objects.requireNonNull(jobs.get(root)).await().orElseThrow(), userPackages);
  }

  /** Of two modules with one name only one is left, and which one depends on timing. */
  private void warnOfSharedFiles(List<PackageFile> packages) {
    Reporter reporter = new Reporter(options.messages(), listener);
    Map<Path, String> writers = new HashMap<>();
    for (PackageFile file : packages) {
      CompiledPackage compiled = file.content().compiled();
      for (var module : file.provenance().modules().entrySet()) {
        String earlier =
            writers.putIfAbsent(file.locate(module.getValue().file()), compiled.name());
        if (earlier != null) {
          ValueDecl definition = compiled.values().get(module.getKey());
          Span span = definition == null ? Span.NONE : definition.span();
          reporter.show(
              DriverFault.MODULE_NAME_SHARED.at(Severity.WARNING, span, earlier, module.getKey()));
        }
      }
    }
  }

  /** Returns nothing if the package or one of its imports has an error. */
  private Optional<PackageFile> update(
      PackageNode node,
      boolean isRoot,
      Map<String, Workers.Job<Optional<PackageFile>>> needed,
      PackageCompiler compiler) {
    Map<String, PackageFile> visible = new LinkedHashMap<>();
    needed.forEach((name, job) -> job.await().ifPresent(file -> visible.put(name, file)));
    try {
      if (!node.isFaulty && visible.size() == needed.size()) {
        return Optional.of(reuseOrCompile(node, isRoot, visible, compiler));
      }
    } catch (CompileError e) {
      node.reporter.show(e.diagnostic());
    } catch (Reporter.Failed reported) {
      // Its errors are among its messages.
    }
    compiler.discard(node);
    return Optional.empty();
  }

  private PackageFile reuseOrCompile(
      PackageNode node,
      boolean isRoot,
      Map<String, PackageFile> visible,
      PackageCompiler compiler) {
    PackageFile stored = node.stored;
    if (stored != null && Freshness.importsMatch(stored, visible)) {
      if (isRoot) {
        node.messages.progress(node.source + " is up to date");
      }
      return stored;
    }
    if (node.source == null) {
      throw DriverFault.PACKAGE_OUT_OF_DATE.error(node.firstImportedAt, node.name);
    }
    return compiler.compile(
        node, node.source, isRoot ? options.requestedModules() : List.of(), visible);
  }

  /** The text of {@code file} after preprocessing. */
  public @Nullable String preprocess(Path file) {
    try {
      return new SourceReader(options, library)
          .preprocess(file, new Reporter(options.messages(), listener));
    } catch (Reporter.Failed reported) {
      return null;
    }
  }

  /** The absolute paths of all that compiling {@code file} would read, found by parsing alone. */
  public @Nullable Set<Path> prerequisites(Path file) {
    try (Workers workers = new Workers(options.jobs())) {
      PackageGraph graph = new PackageGraph(options, library, PackageGraph.Reuse.NEVER, workers);
      PackageNode root = graph.add(file);
      graph.nodes().forEach(node -> node.messages.releaseTo(listener));
      if (graph.nodes().stream().anyMatch(node -> node.isFaulty)) {
        return null;
      }
      Set<Path> found = new LinkedHashSet<>();
      addInputs(root, found);
      root.visible().forEach(node -> addInputs(node, found));
      return found;
    }
  }

  private static void addInputs(PackageNode node, Set<Path> found) {
    if (node.parsed != null) {
      for (Map.Entry<Path, Long> input : node.parsed.inputs().entrySet()) {
        if (input.getValue() != Provenance.ABSENT) {
          found.add(input.getKey().normalize());
        }
      }
    } else if (node.stored != null && !node.isLibrary()) {
      found.add(node.stored.path().normalize());
    }
  }
}
