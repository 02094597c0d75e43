package dev.gavel.driver.cli;

import dev.gavel.ir.source.InputLimits;
import dev.gavel.verilog.source.SearchPath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that {@code gavel lint} and {@code gavel widths} share. */
final class VerilogSearch {
  @Option(
      names = {"-y", "-I"},
      paramLabel = "DIR",
      description = "Seek modules and included files here.")
  private List<Path> folders = new ArrayList<>();

  @Option(names = "-D", paramLabel = "NAME[=TEXT]", description = "Define a macro.")
  private List<String> defines = new ArrayList<>();

  @Option(
      names = "--max-nesting",
      paramLabel = "N",
      description = "Deepest nesting of statements and expressions.")
  private int nesting = InputLimits.DEFAULT.nesting();

  @Option(
      names = "--max-macro-depth",
      paramLabel = "N",
      description = "Deepest use of macros by macros.")
  private int macroDepth = InputLimits.DEFAULT.macroDepth();

  @Option(
      names = "--max-include-depth",
      paramLabel = "N",
      description = "Deepest inclusion of files by files.")
  private int includeDepth = InputLimits.DEFAULT.includeDepth();

  @Option(
      names = "--max-expansion",
      paramLabel = "N",
      description = "Most characters that macros and includes add to a file.")
  private int expansion = InputLimits.DEFAULT.expansion();

  /** The given folders, then those of the files. */
  SearchPath path(Path workingDirectory, List<Path> files) {
    List<Path> all = new ArrayList<>(folders);
    files.stream().map(file -> file.resolveSibling("")).distinct().forEach(all::add);
    return new SearchPath(
        workingDirectory,
        all,
        defines,
        new InputLimits(nesting, macroDepth, includeDepth, expansion));
  }
}
