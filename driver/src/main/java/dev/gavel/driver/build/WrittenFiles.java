package dev.gavel.driver.build;

import dev.gavel.driver.packages.PackageFile;
import dev.gavel.driver.packages.Provenance;
import dev.gavel.driver.store.Digests;
import dev.gavel.driver.store.OutputFiles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the files generated from one package, and lists them for its provenance. */
final class WrittenFiles {
  private final Layout layout;
  private final Path packageFile;
  private final Map<String, Long> digests = new LinkedHashMap<>();
  private final Map<String, Provenance.Module> modules = new LinkedHashMap<>();

  WrittenFiles(Layout layout, Path packageFile) {
    this.layout = layout;
    this.packageFile = packageFile;
  }

  /** A list of its own for one module, which {@link #addAll} joins to this one. */
  WrittenFiles empty() {
    return new WrittenFiles(layout, packageFile);
  }

  void addAll(WrittenFiles other) {
    digests.putAll(other.digests);
    modules.putAll(other.modules);
  }

  void write(Path file, byte[] content) {
    OutputFiles.write(layout.resolve(file), content);
    digests.put(key(file), Digests.of(content));
  }

  void noteModule(String name, Path file, List<String> instantiated) {
    modules.put(name, new Provenance.Module(key(file), instantiated));
  }

  Map<String, Long> digests() {
    return digests;
  }

  Map<String, Provenance.Module> modules() {
    return modules;
  }

  private String key(Path file) {
    return PackageFile.relative(packageFile, layout.resolve(file));
  }
}
