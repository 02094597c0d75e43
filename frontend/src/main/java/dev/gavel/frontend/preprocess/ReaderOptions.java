package dev.gavel.frontend.preprocess;

import dev.gavel.ir.source.InputLimits;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How source files are found and preprocessed.
 *
 * @param workingDirectory what relative paths are relative to
 * @param includePath where {@code `include} looks ({@code -p})
 * @param macros the macros defined from the start ({@code -D})
 * @param libraryRoot the folder of the standard library, whose files may import primitives
 */
public record ReaderOptions(
    Path workingDirectory,
    List<Path> includePath,
    Map<String, String> macros,
    @Nullable Path libraryRoot,
    SourceFiles files,
    InputLimits limits) {
  /** Options with the usual limits. */
  public ReaderOptions(
      Path workingDirectory,
      List<Path> includePath,
      Map<String, String> macros,
      @Nullable Path libraryRoot,
      SourceFiles files) {
    this(workingDirectory, includePath, macros, libraryRoot, files, InputLimits.DEFAULT);
  }

  /** Options that read from the disk. */
  public ReaderOptions(
      Path workingDirectory,
      List<Path> includePath,
      Map<String, String> macros,
      @Nullable Path libraryRoot) {
    this(workingDirectory, includePath, macros, libraryRoot, SourceFiles.DISK);
  }
}
