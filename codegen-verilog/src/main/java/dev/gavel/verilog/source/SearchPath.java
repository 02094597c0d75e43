package dev.gavel.verilog.source;

import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.source.InputLimits;
import dev.gavel.ir.source.SourceText;
import dev.gavel.ir.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How Verilog files are found and preprocessed.
 *
 * @param folders where modules and included files are sought
 * @param defines macros as {@code NAME} or {@code NAME=TEXT}
 */
public record SearchPath(
    Path workingDirectory, List<Path> folders, List<String> defines, InputLimits limits) {
  /** With the default limits. */
  public SearchPath(Path workingDirectory, List<Path> folders, List<String> defines) {
    this(workingDirectory, folders, defines, InputLimits.DEFAULT);
  }

  /** The first file of this name in the folders. */
  public Optional<Path> find(String name) {
    return folders.stream().map(folder -> folder.resolve(name)).filter(this::exists).findFirst();
  }

  Path findInclude(String name, Span from) {
    try {
      return Stream.of(Path.of(from.file()).resolveSibling(name), Path.of(name))
          .filter(this::exists)
          .findFirst()
          .or(() -> find(name))
          .orElseThrow(() -> DriverFault.CANNOT_READ.error(from, name, "give its folder with -I"));
    } catch (InvalidPathException e) {
      throw DriverFault.CANNOT_READ.error(from, name, "no file can have this name");
    }
  }

  String read(Path file, Span from) {
    try {
      return SourceText.decode(Files.readAllBytes(workingDirectory.resolve(file))).text();
    } catch (IOException e) {
      throw DriverFault.CANNOT_READ.error(from, file, "it is missing or not a readable file");
    }
  }

  private boolean exists(Path file) {
    return Files.isRegularFile(workingDirectory.resolve(file));
  }
}
