package dev.gavel.driver.build;

import dev.gavel.driver.library.Library;
import dev.gavel.driver.packages.PackageFile;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.diag.Suggestions;
import dev.gavel.ir.source.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the user's packages, as source or compiled. */
record PackageFinder(Layout layout, long buildId) {
  @Nullable Path source(String name) {
    for (Path folder : layout.searchPath()) {
      for (String extension : List.of(SourceReader.BSV, SourceReader.CLASSIC)) {
        Path candidate = folder.resolve(name + extension);
        if (Files.isRegularFile(layout.resolve(candidate))) {
          return candidate;
        }
      }
    }
    return null;
  }

  /** Looks where a compile of {@code source} would write, then along the path. */
  @Nullable PackageFile compiled(String name, @Nullable Path source) {
    List<Path> candidates = new ArrayList<>();
    if (source != null) {
      candidates.add(layout.packageFile(source));
    }
    for (Path folder : layout.packagePath()) {
      candidates.add(folder.resolve(name + PackageFile.EXTENSION));
    }
    for (Path candidate : candidates) {
      PackageFile found = PackageFile.read(layout.resolve(candidate), buildId);
      if (found != null && found.content().name().equals(name)) {
        return found;
      }
    }
    return null;
  }

  /** Says why neither the path nor the library gave a package. */
  CompileError notFound(String name, Span importedAt, Library library) {
    CompileError error = DriverFault.PACKAGE_NOT_FOUND.error(importedAt, name);
    Path unusable = unusable(name);
    if (unusable != null) {
      return error.withNote(
          unusable + " is damaged or from another compiler; compile its source again");
    }
    Set<String> known = new TreeSet<>(library.packageNames());
    for (Path folder : layout.searchPath()) {
      String[] files = layout.resolve(folder).toFile().list((parent, file) -> Build.isSource(file));
      for (String file : files == null ? new String[0] : files) {
        known.add(file.substring(0, file.lastIndexOf('.')));
      }
    }
    List<String> near = Suggestions.near(name, known);
    error =
        error.withNote("no " + name + ".bsv is on the search path (-p) or in the standard library");
    return near.isEmpty() ? error : error.withNote(Suggestions.insteadOf(name, near));
  }

  /** A file that has the package's name but that this compiler cannot use. */
  private @Nullable Path unusable(String name) {
    for (Path folder : layout.packagePath()) {
      Path candidate = folder.resolve(name + PackageFile.EXTENSION);
      if (Files.exists(layout.resolve(candidate))) {
        return candidate;
      }
    }
    return null;
  }
}
