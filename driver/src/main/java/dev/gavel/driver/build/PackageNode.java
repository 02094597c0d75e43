package dev.gavel.driver.build;

import dev.gavel.driver.packages.PackageFile;
import dev.gavel.frontend.syntax.Fixity;
import dev.gavel.ir.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One package of a build, as {@link PackageGraph} found it. */
final class PackageNode {
  final String name;
  final @Nullable Path source;
  final HeldMessages messages = new HeldMessages();
  final Reporter reporter;

  /** The packages that it imports directly, the Prelude included. */
  final Map<String, PackageNode> imports = new LinkedHashMap<>();

  /** The compiled package, if it will do as long as its imports turn out as it remembers them. */
  @Nullable PackageFile stored;

  /** Null until the source has had to be read. */
  SourceReader.@Nullable Source parsed;

  Span firstImportedAt = Span.NONE;

  /** Whether an error has been reported in finding or reading it. */
  boolean isFaulty;

  /** Whether it is known, before anything is compiled, that {@link #stored} will do. */
  boolean isSettled;

  PackageNode(String name, @Nullable Path source, MessagePolicy policy) {
    this.name = name;
    this.source = source;
    this.reporter = new Reporter(policy, messages);
  }

  boolean isLibrary() {
    return source == null && stored != null && stored.content().compiled().isLibrary();
  }

  Map<String, Fixity> fixities() {
    if (parsed != null) {
      return parsed.unit().fixities();
    }
    return stored == null ? Map.of() : stored.content().fixities();
  }

  /** All that it imports, directly or not, each after its own imports. */
  List<PackageNode> visible() {
    Map<String, PackageNode> found = new LinkedHashMap<>();
    addImportsTo(found);
    return new ArrayList<>(found.values());
  }

  private void addImportsTo(Map<String, PackageNode> found) {
    for (PackageNode imported : imports.values()) {
      if (!found.containsKey(imported.name)) {
        imported.addImportsTo(found);
        found.put(imported.name, imported);
      }
    }
  }
}
