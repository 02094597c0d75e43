package dev.gavel.verilog.source;

import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.source.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * How Verilog files are found and preprocessed.
 *
 * @param folders where modules and included files are sought
 * @param defines macros as {@code NAME} or {@code NAME=TEXT}
 */
public record SearchPath(Path workingDirectory, List<Path> folders, List<String> defines) {
  /** The first file of this name in the folders. */
  public Optional<Path> find(String name) {
    return folders.stream().map(folder -> folder.resolve(name)).filter(this::exists).findFirst();
  }

  Path findInclude(String name, Span from) {
    Path beside = Path.of(from.file()).resolveSibling(name);
    if (exists(beside) || exists(Path.of(name))) {
      return exists(beside) ? beside : Path.of(name);
    }
    return find(name)
        .orElseThrow(() -> DriverFault.CANNOT_READ.error(from, name, "it is not on the path"));
  }

  private boolean exists(Path file) {
    return Files.isRegularFile(workingDirectory.resolve(file));
  }
}
