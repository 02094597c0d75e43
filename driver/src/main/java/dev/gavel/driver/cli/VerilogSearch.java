package dev.gavel.driver.cli;

import dev.gavel.verilog.source.SearchPath;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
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
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  @SuppressWarnings("UnusedVariable") // picocli reads it.
  private boolean help;

  /** Fills in a command's fields. Returns false if it has printed the help instead. */
  static boolean parse(Object command, List<String> words, PrintWriter out) {
    CommandLine line = new CommandLine(command).setExpandAtFiles(false);
    try {
      line.parseArgs(words.toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      throw new UsageError(String.valueOf(e.getMessage()));
    }
    if (line.isUsageHelpRequested()) {
      line.usage(out);
    }
    return !line.isUsageHelpRequested();
  }

  /** The given folders, then those of the files. */
  SearchPath path(Path workingDirectory, List<Path> files) {
    List<Path> all = new ArrayList<>(folders);
    files.stream().map(file -> file.resolveSibling("")).distinct().forEach(all::add);
    return new SearchPath(workingDirectory, all, defines);
  }
}
