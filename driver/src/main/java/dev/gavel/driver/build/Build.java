package dev.gavel.driver.build;

import dev.gavel.driver.library.Library;
import dev.gavel.driver.packages.PackageFile;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.source.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks the package graph from one file, reusing each compiled package that is still good. */
public final class Build {
  static final String PRELUDE = "Prelude";
  private static final String BSV = ".bsv";
  private static final String CLASSIC = ".bs";

  private final BuildOptions options;
  private final Layout layout;
  private final Library library;
  private final BuildListener listener;
  private final Reporter reporter;
  private final PackageCompiler compiler;
  private final Map<String, PackageFile> loaded = new LinkedHashMap<>();
  private final Set<String> attempted = new HashSet<>();
  private final List<String> importChain = new ArrayList<>();

  public Build(BuildOptions options, Library library, BuildListener listener) {
    this.options = options;
    this.layout = options.layout();
    this.library = library;
    this.listener = listener;
    this.reporter = new Reporter(options.warnings(), listener);
    this.compiler = new PackageCompiler(options, library, reporter, listener);
  }

  /** Compiles {@code file} and returns whether that succeeded. Needs a {@link DeepStack}. */
  public boolean compile(Path file) {
    try {
      String name = packageName(file);
      if (!loaded.containsKey(name)) {
        compileRoot(name, file);
      }
      return true;
    } catch (CompileError e) {
      reporter.report(e.diagnostic());
      return false;
    } catch (Reporter.Failed e) {
      return false;
    } finally {
      importChain.clear();
    }
  }

  private void compileRoot(String name, Path file) {
    BuildOptions.Generation generation = options.generation();
    List<String> modules = generation == null ? List.of() : generation.modules();
    importChain.add(name);
    PackageFile result = options.update() && options.dumps().isEmpty() ? stored(name, file) : null;
    if (result != null && isReusable(result, file, modules)) {
      listener.progress(file + " is up to date");
    } else {
      result = compileSource(name, file, modules);
    }
    loaded.put(name, result);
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
    Path source = searched ? findSource(name) : null;
    PackageFile stored = searched ? stored(name, source) : null;
    if (stored != null && isReusable(stored, source, List.of())) {
      return stored;
    }
    if (source != null) {
      return compileSource(name, source, List.of());
    }
    if (stored != null) {
      throw DriverFault.PACKAGE_OUT_OF_DATE.error(importedAt, name);
    }
    return fromLibrary(name, importedAt);
  }

  private PackageFile fromLibrary(String name, Span importedAt) {
    PackageFile found = library.find(name);
    if (found == null) {
      throw DriverFault.PACKAGE_NOT_FOUND
          .error(importedAt, name)
          .withNote("no " + name + BSV + " is on the search path (-p) or in the standard library");
    }
    for (String needed : found.content().provenance().imports().keySet()) {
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
        && !Freshness.isCurrent(stored.content(), source, modules, options)) {
      return false;
    }
    for (Map.Entry<String, Long> used : stored.content().provenance().imports().entrySet()) {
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

  private PackageFile compileSource(String name, Path source, List<String> modules) {
    // A package that failed under an earlier root has had its errors shown.
    if (!attempted.add(name)) {
      throw new Reporter.Failed();
    }
    if (source.toString().endsWith(CLASSIC)) {
      throw DriverFault.UNSUPPORTED_CLASSIC.error(Span.NONE, source);
    }
    return compiler.compile(
        name, source, modules, imported -> require(imported.text(), imported.span()));
  }

  private boolean exists(String name) {
    return loaded.containsKey(name)
        || library.has(name)
        || findSource(name) != null
        || stored(name, null) != null;
  }

  private @Nullable Path findSource(String name) {
    for (Path folder : layout.searchPath()) {
      for (String extension : List.of(BSV, CLASSIC)) {
        Path candidate = folder.resolve(name + extension);
        if (Files.isRegularFile(layout.resolve(candidate))) {
          return candidate;
        }
      }
    }
    return null;
  }

  /** Looks where a compile of {@code source} would write, then along the path. */
  private @Nullable PackageFile stored(String name, @Nullable Path source) {
    String fileName = name + PackageFile.EXTENSION;
    List<Path> candidates = new ArrayList<>();
    if (source != null) {
      candidates.add(Layout.output(layout.packageFolder(), source, fileName));
    }
    for (Path folder : layout.packagePath()) {
      candidates.add(folder.resolve(fileName));
    }
    for (Path candidate : candidates) {
      PackageFile found = PackageFile.read(layout.resolve(candidate), library.buildId());
      if (found != null && found.content().name().equals(name)) {
        return found;
      }
    }
    return null;
  }

  /** Whether the name of {@code file} is that of a Bluespec source. */
  public static boolean isSource(String file) {
    return file.endsWith(BSV) || file.endsWith(CLASSIC);
  }

  private static String packageName(Path file) {
    String fileName = String.valueOf(file.getFileName());
    return fileName.substring(0, fileName.lastIndexOf('.'));
  }
}
