package dev.gavel.driver.build;

import dev.gavel.driver.library.Library;
import dev.gavel.driver.packages.PackageFile;
import dev.gavel.driver.packages.Provenance;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Walks the package graph from one file, reusing each compiled package that is still good. Its
 * public methods need a {@link DeepStack}, and return null when they have reported an error.
 */
public final class Build {
  static final String PRELUDE = "Prelude";

  private final BuildOptions options;
  private final Library library;
  private final BuildListener listener;
  private final Reporter reporter;
  private final PackageFinder finder;
  private final SourceReader reader;
  private final PackageCompiler compiler;
  private final Map<String, PackageFile> loaded = new LinkedHashMap<>();
  private final Set<String> attempted = new HashSet<>();
  private final List<String> importChain = new ArrayList<>();

  public Build(BuildOptions options, Library library, BuildListener listener) {
    this.options = options;
    this.library = library;
    this.listener = listener;
    this.reporter = new Reporter(options.messages(), listener);
    this.finder = new PackageFinder(options.layout(), library.buildId());
    this.reader = new SourceReader(options, library, reporter);
    this.compiler = new PackageCompiler(options, library.buildId(), reader, reporter, listener);
  }

  /** Whether the name of {@code file} is that of a Bluespec source. */
  public static boolean isSource(String file) {
    return file.endsWith(SourceReader.BSV) || file.endsWith(SourceReader.CLASSIC);
  }

  public @Nullable PackageFile compile(Path file) {
    PackageFile earlier = loaded.get(Layout.packageName(file));
    return earlier != null ? earlier : reporting(() -> compileRoot(file));
  }

  /** The user's packages that have been compiled or read, each after those that it imports. */
  public List<PackageFile> userPackages() {
    return loaded.values().stream().filter(file -> !file.content().compiled().isLibrary()).toList();
  }

  /** The text of {@code file} after preprocessing. */
  public @Nullable String preprocess(Path file) {
    return reporting(() -> reader.preprocess(file));
  }

  /** The absolute paths of all that compiling {@code file} would read, found by parsing alone. */
  public @Nullable Set<Path> prerequisites(Path file) {
    return reporting(() -> scan(file, new HashSet<>(), new LinkedHashSet<>()));
  }

  private Set<Path> scan(Path file, Set<String> visited, Set<Path> found) {
    visited.add(Layout.packageName(file));
    SourceReader.Source read = reader.read(file, imported -> Map.of());
    read.inputs()
        .forEach(
            (input, digest) -> {
              if (digest != Provenance.ABSENT) {
                found.add(input.normalize());
              }
            });
    for (Identifier imported : read.unit().imports()) {
      Path source = finder.source(imported.text());
      if (source == null) {
        PackageFile compiled = require(imported.text(), imported.span());
        if (!compiled.content().compiled().isLibrary()) {
          found.add(compiled.path().normalize());
        }
      } else if (!visited.contains(imported.text())) {
        scan(source, visited, found);
      }
    }
    return found;
  }

  private <T> @Nullable T reporting(Supplier<T> work) {
    try {
      return work.get();
    } catch (CompileError e) {
      reporter.show(e.diagnostic());
      return null;
    } catch (Reporter.Failed e) {
      return null;
    } finally {
      importChain.clear();
    }
  }

  private PackageFile compileRoot(Path file) {
    String name = Layout.packageName(file);
    Generation generation = options.generation();
    List<String> modules = generation == null ? List.of() : generation.modules();
    boolean asksToSee =
        options.traces().stream().anyMatch(trace -> trace != Trace.STEPS)
            || (generation != null && !generation.ruleRelations().isEmpty());
    importChain.add(name);
    PackageFile result = options.update() && !asksToSee ? finder.compiled(name, file) : null;
    if (result != null && isReusable(result, file, modules)) {
      listener.progress(file + " is up to date");
    } else {
      result = compileSource(file, modules);
    }
    loaded.put(name, result);
    return result;
  }

  private PackageFile require(String name, Span importedAt) {
    PackageFile result = loaded.get(name);
    if (result == null) {
      if (importChain.contains(name)) {
        List<String> cycle = importChain.subList(importChain.indexOf(name), importChain.size());
        throw DriverFault.IMPORT_CYCLE.error(
            importedAt, String.join(" -> ", cycle) + " -> " + name);
      }
      importChain.add(name);
      result = load(name, importedAt);
      importChain.remove(importChain.size() - 1);
      loaded.put(name, result);
    }
    return result;
  }

  private PackageFile load(String name, Span importedAt) {
    boolean searched = library.isBeingBuilt() || !name.equals(PRELUDE);
    Path source = searched ? finder.source(name) : null;
    PackageFile stored = searched ? finder.compiled(name, source) : null;
    if (stored != null && isReusable(stored, source, List.of())) {
      return stored;
    }
    if (source != null) {
      return compileSource(source, List.of());
    }
    if (stored != null) {
      throw DriverFault.PACKAGE_OUT_OF_DATE.error(importedAt, name);
    }
    return fromLibrary(name, importedAt);
  }

  private PackageFile fromLibrary(String name, Span importedAt) {
    PackageFile found = library.find(name);
    if (found == null) {
      Path unusable = finder.unusable(name);
      throw DriverFault.PACKAGE_NOT_FOUND
          .error(importedAt, name)
          .withNote(
              unusable == null
                  ? "no " + name + ".bsv is on the search path (-p) or in the standard library"
                  : unusable + " is damaged or from another compiler; compile its source again");
    }
    for (String needed : found.content().imports().keySet()) {
      if (!require(needed, importedAt).content().compiled().isLibrary()) {
        throw DriverFault.LIBRARY_PACKAGE_HIDDEN.error(importedAt, name, needed);
      }
    }
    return found;
  }

  /** Without {@code -u} a package is taken as it was compiled, if its imports still match. */
  private boolean isReusable(PackageFile stored, @Nullable Path source, List<String> modules) {
    if (options.update()
        && source != null
        && !Freshness.isCurrent(stored, source, modules, options)) {
      return false;
    }
    for (Map.Entry<String, Long> used : stored.content().imports().entrySet()) {
      // Compiling the source again says where a missing or circular import is written.
      if (source != null && (importChain.contains(used.getKey()) || !exists(used.getKey()))) {
        return false;
      }
      if (require(used.getKey(), Span.NONE).digest() != used.getValue()) {
        return false;
      }
    }
    return true;
  }

  private PackageFile compileSource(Path source, List<String> modules) {
    // A package that failed under an earlier root has had its errors shown.
    if (!attempted.add(Layout.packageName(source))) {
      throw new Reporter.Failed();
    }
    return compiler.compile(source, modules, imported -> require(imported.text(), imported.span()));
  }

  private boolean exists(String name) {
    return loaded.containsKey(name)
        || library.has(name)
        || finder.source(name) != null
        || finder.compiled(name, null) != null;
  }
}
