package dev.gavel.driver.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a build reads and writes. Paths stay as the user gave them, for messages; {@link #resolve}
 * makes them usable. An output folder that is null means "beside the source".
 */
public record Layout(
    Path workingDirectory,
    List<Path> searchPath,
    @Nullable Path packageFolder,
    @Nullable Path verilogFolder,
    @Nullable Path infoFolder) {

  public Path resolve(Path path) {
    return workingDirectory.resolve(path);
  }

  /** Where compiled packages are looked for. */
  List<Path> packagePath() {
    List<Path> folders = new ArrayList<>(searchPath);
    if (packageFolder != null) {
      folders.add(0, packageFolder);
    }
    return folders;
  }

  static Path output(@Nullable Path folder, Path source, String fileName) {
    return folder == null ? source.resolveSibling(fileName) : folder.resolve(fileName);
  }
}
