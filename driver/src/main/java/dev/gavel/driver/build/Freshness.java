package dev.gavel.driver.build;

import dev.gavel.driver.packages.PackageFile;
import dev.gavel.driver.packages.Provenance;
import dev.gavel.driver.store.Digests;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Judges by content whether a compiled package still stands for its source and flags. */
final class Freshness {
  private Freshness() {}

  /** Leaves the package's imports to the caller, which has to bring them up to date first. */
  static boolean isCurrent(
      PackageFile stored, Path source, List<String> modules, BuildOptions options) {
    Provenance made = stored.provenance();
    if (made.checkFlags() != options.checkDigest(made.macros(), made.inputs().size() > 1)
        || !made.inputs()
            .containsKey(PackageFile.relative(stored.path(), options.layout().resolve(source)))
        || !unchanged(stored, made.inputs())) {
      return false;
    }
    boolean hasModules = made.marksModules() || !made.modules().isEmpty() || !modules.isEmpty();
    if (options.generation() == null || !hasModules) {
      return true;
    }
    return made.generateFlags() == options.generateDigest(stored.path())
        && stored.content().signatures().keySet().containsAll(modules)
        && unchanged(stored, made.outputs());
  }

  /** Whether each package that {@code stored} imports is as it was when that was compiled. */
  static boolean importsMatch(PackageFile stored, Map<String, PackageFile> current) {
    for (Map.Entry<String, Long> used : stored.content().imports().entrySet()) {
      PackageFile imported = current.get(used.getKey());
      if (imported == null || imported.digest() != used.getValue()) {
        return false;
      }
    }
    return true;
  }

  static boolean unchanged(PackageFile stored, Map<String, Long> files) {
    for (Map.Entry<String, Long> entry : files.entrySet()) {
      Path file = stored.locate(entry.getKey());
      long digest = entry.getValue();
      if (digest == Provenance.ABSENT
          ? Files.isRegularFile(file)
          : !Digests.matches(file, digest)) {
        return false;
      }
    }
    return true;
  }
}
