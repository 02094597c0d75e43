package dev.gavel.driver.library;

import dev.gavel.driver.packages.PackageFile;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.ir.diag.InternalCompilerError;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The compiled standard library.
 *
 * @param buildId tells this build of the compiler and its library from every other
 * @param sources the folder of its source while it is being built, and otherwise null
 */
public record Library(Path folder, long buildId, @Nullable Path sources) {
  public static final String RELEASE = "0.1.0";

  /** The id in the library's own files, which are only ever read by the build that made them. */
  static final long OWN_FILES_ID = 0;

  static final String BUILD_ID_FILE = "build-id";

  /** The library beside the compiler's jars, or where the {@code gavel.home} property says. */
  public static Library installed() {
    String home = System.getProperty("gavel.home");
    Path folder = home == null ? jars().resolveSibling("library") : Path.of(home, "library");
    try {
      long buildId = Long.parseLong(Files.readString(folder.resolve(BUILD_ID_FILE)));
      return new Library(folder, buildId, null);
    } catch (IOException | NumberFormatException e) {
      throw new InternalCompilerError("no standard library in " + folder.toAbsolutePath(), e);
    }
  }

  private static Path jars() {
    URL jar = Library.class.getProtectionDomain().getCodeSource().getLocation();
    return Path.of(URI.create(jar.toString())).resolveSibling("");
  }

  public boolean isBeingBuilt() {
    return sources != null;
  }

  public boolean has(String packageName) {
    return Files.isRegularFile(file(packageName));
  }

  /** Returns null if the library has no such package. */
  public @Nullable PackageFile find(String packageName) {
    return PackageFile.read(file(packageName), OWN_FILES_ID);
  }

  /** The names of its packages, sorted; none while it is being built. */
  public List<String> packageNames() {
    String[] files = isBeingBuilt() ? null : folder.toFile().list();
    return files == null
        ? List.of()
        : Stream.of(files)
            .filter(file -> file.endsWith(PackageFile.EXTENSION))
            .map(file -> file.substring(0, file.length() - PackageFile.EXTENSION.length()))
            .sorted()
            .toList();
  }

  /** Reads every package, which only a search for an unknown name has reason to do. */
  public List<CompiledPackage> packages() {
    return packageNames().stream()
        .map(this::find)
        .filter(Objects::nonNull)
        .map(file -> file.content().compiled())
        .toList();
  }

  private Path file(String packageName) {
    return folder.resolve(packageName + PackageFile.EXTENSION);
  }
}
