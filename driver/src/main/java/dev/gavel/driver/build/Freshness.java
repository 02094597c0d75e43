package dev.gavel.driver.build;

import dev.gavel.driver.packages.StoredPackage;
import dev.gavel.driver.store.Digests;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Judges by content whether a compiled package still stands for its source and flags. */
final class Freshness {
  private Freshness() {}

  /** Leaves the package's imports to the caller, which has to bring them up to date first. */
  static boolean isCurrent(
      StoredPackage stored, Path source, List<String> modules, BuildOptions options) {
    StoredPackage.Provenance made = stored.provenance();
    if (made.checkFlags() != options.checkDigest()
        || !made.sources().containsKey(key(options.layout().resolve(source)))
        || !unchanged(made.sources())) {
      return false;
    }
    return options.generation() == null
        || (made.generateFlags() == options.generateDigest()
            && stored.signatures().keySet().containsAll(modules)
            && unchanged(made.outputs()));
  }

  static boolean unchanged(Map<String, Long> files) {
    for (Map.Entry<String, Long> file : files.entrySet()) {
      if (!Digests.matches(Path.of(file.getKey()), file.getValue())) {
        return false;
      }
    }
    return true;
  }

  /** How a provenance names a file. */
  static String key(Path resolved) {
    return resolved.toAbsolutePath().normalize().toString();
  }
}
