package dev.gavel.driver.build;

import dev.gavel.driver.library.Library;
import dev.gavel.driver.packages.PackageFile;
import dev.gavel.frontend.syntax.Fixity;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds every package that some files need. Workers open and parse packages ahead of the walk, but
 * the walk is on one thread, so a cycle or a missing package is always reported in the same place.
 */
final class PackageGraph {
  /** Whether a compiled package may stand in for a source. */
  enum Reuse {
    WHERE_CURRENT,
    NEVER
  }

  private static final String PRELUDE = "Prelude";

  private final BuildOptions options;
  private final Library library;
  private final Reuse reuse;
  private final Workers workers;
  private final PackageFinder finder;
  private final SourceReader reader;
  private final Map<String, Workers.Job<PackageNode>> opened = new ConcurrentHashMap<>();
  private final Map<String, PackageNode> walked = new LinkedHashMap<>();
  private final List<String> importChain = new ArrayList<>();

  PackageGraph(BuildOptions options, Library library, Reuse reuse, Workers workers) {
    this.options = options;
    this.library = library;
    this.reuse = reuse;
    this.workers = workers;
    this.finder = new PackageFinder(options.layout(), library.buildId());
    this.reader = new SourceReader(options, library);
  }

  /** The packages found so far, each after those that it imports. */
  List<PackageNode> nodes() {
    return List.copyOf(walked.values());
  }

  /** Adds the package in {@code file}, and all that it imports. */
  PackageNode add(Path file) {
    String name = Layout.packageName(file);
    PackageNode node = walked.get(name);
    if (node == null) {
      node = new PackageNode(name, file, options.messages());
      if (!name.equals(PRELUDE)) {
        startOpening(PRELUDE);
      }
      if (options.update() && !options.asksToSeeStages()) {
        node.stored = reusable(name, file, options.requestedModules());
      }
      walk(node, Span.NONE);
    }
    return node;
  }

  private Workers.Job<PackageNode> startOpening(String name) {
    return opened.computeIfAbsent(name, key -> workers.start(() -> open(key)));
  }

  /** Does what can be done for a package without knowing any other. */
  private PackageNode open(String name) {
    boolean searched = library.isBeingBuilt() || !name.equals(PRELUDE);
    Path source = searched ? finder.source(name) : null;
    PackageNode node = new PackageNode(name, source, options.messages());
    node.stored = searched ? reusable(name, source, List.of()) : null;
    if (source == null) {
      node.stored = node.stored == null ? library.find(name) : node.stored;
    } else if (node.stored == null && !SourceReader.isClassic(source)) {
      parse(node, source);
    }
    if (node.stored != null) {
      node.stored.content().imports().keySet().forEach(this::startOpening);
    }
    return node;
  }

  /** Without {@code -u} a package is taken as it was compiled, if its imports still match. */
  private @Nullable PackageFile reusable(String name, @Nullable Path source, List<String> modules) {
    if (source != null && reuse == Reuse.NEVER) {
      return null;
    }
    PackageFile stored = finder.compiled(name, source);
    if (stored == null || source == null || !options.update()) {
      return stored;
    }
    return Freshness.isCurrent(stored, source, modules, options) ? stored : null;
  }

  private void parse(PackageNode node, Path source) {
    try {
      node.parsed = reader.read(source, this::fixitiesOf, node.reporter);
      node.parsed.unit().imports().forEach(imported -> startOpening(imported.text()));
    } catch (Reporter.Failed reported) {
      node.isFaulty = true;
    }
  }

  /** Classic cannot be parsed without the operators of its imports. */
  private Map<String, Fixity> fixitiesOf(Identifier imported) {
    PackageNode node = require(imported.text(), imported.span());
    if (node.isFaulty) {
      throw new Reporter.Failed();
    }
    return node.fixities();
  }

  private PackageNode require(String name, Span importedAt) {
    PackageNode node = walked.get(name);
    if (node != null) {
      return node;
    }
    if (importChain.contains(name)) {
      List<String> cycle = importChain.subList(importChain.indexOf(name), importChain.size());
      throw DriverFault.IMPORT_CYCLE.error(importedAt, String.join(" -> ", cycle) + " -> " + name);
    }
    node = startOpening(name).await();
    if (node.source == null && node.stored == null) {
      throw finder.notFound(name, importedAt, library);
    }
    walk(node, importedAt);
    return node;
  }

  private void walk(PackageNode node, Span importedAt) {
    node.firstImportedAt = importedAt;
    importChain.add(node.name);
    try {
      if (node.stored != null) {
        followCompiled(node, node.stored);
      }
      Path source = node.source;
      if (source != null && needsReading(node, source)) {
        followSource(node, source);
      }
    } finally {
      importChain.remove(importChain.size() - 1);
    }
    walked.put(node.name, node);
  }

  private void followCompiled(PackageNode node, PackageFile stored) {
    boolean isSettled = true;
    for (Map.Entry<String, Long> used : stored.content().imports().entrySet()) {
      String name = used.getKey();
      // Reading the source again says where a missing or circular import is written.
      if (node.source != null && (importChain.contains(name) || !exists(name))) {
        node.stored = null;
        return;
      }
      PackageNode imported = require(name, node.firstImportedAt);
      if (node.isLibrary() && !imported.isLibrary()) {
        throw DriverFault.LIBRARY_PACKAGE_HIDDEN.error(node.firstImportedAt, node.name, name);
      }
      node.imports.put(name, imported);
      PackageFile known = imported.isSettled ? imported.stored : null;
      isSettled &= known != null && known.digest() == used.getValue();
    }
    node.isSettled = isSettled;
  }

  /**
   * A package whose imports may change is mostly left unread, since they often turn out the same.
   * It is read if it may then import other packages, or pass on other fixities.
   */
  private boolean needsReading(PackageNode node, Path source) {
    return node.stored == null
        || (!node.isSettled && (!options.update() || SourceReader.isClassic(source)));
  }

  private void followSource(PackageNode node, Path source) {
    node.imports.clear();
    if (node.parsed == null && !node.isFaulty) {
      parse(node, source);
    }
    if (node.parsed == null) {
      return;
    }
    List<Identifier> imports = new ArrayList<>(node.parsed.unit().imports());
    Identifier declared = node.parsed.unit().name();
    if (!declared.text().equals(PRELUDE)) {
      imports.add(0, new Identifier(PRELUDE, declared.span()));
    }
    for (Identifier imported : imports) {
      try {
        node.imports.put(imported.text(), require(imported.text(), imported.span()));
      } catch (CompileError e) {
        node.reporter.show(e.diagnostic());
        node.isFaulty = true;
      }
    }
  }

  private boolean exists(String name) {
    if (walked.containsKey(name)) {
      return true;
    }
    PackageNode node = startOpening(name).await();
    return node.source != null || node.stored != null;
  }
}
