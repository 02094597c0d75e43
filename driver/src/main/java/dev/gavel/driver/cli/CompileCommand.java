package dev.gavel.driver.cli;

import dev.gavel.driver.build.Build;
import dev.gavel.driver.build.BuildOptions;
import dev.gavel.driver.console.Console;
import dev.gavel.driver.console.ProgressLine;
import dev.gavel.driver.library.Library;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code gavel File.bsv}: checks a package and, given a back end, synthesizes its modules. */
final class CompileCommand {
  private CompileCommand() {}

  /** Returns whether the design compiled. A long build shows its progress on {@code terminal}. */
  static boolean run(Arguments arguments, Console console, @Nullable PrintWriter terminal) {
    Path source = source(arguments.files());
    BuildOptions options = options(arguments, source);
    Build build = new Build(options, Library.installed(), console);
    FileListings listings = new FileListings(arguments, options.layout(), source, console);
    if (arguments.has(Flag.PREPROCESS_ONLY)) {
      String text = build.preprocess(source);
      if (text != null) {
        console.output(text);
      }
      return text != null;
    }
    if (arguments.has(Flag.DEPENDENCIES_ONLY)) {
      Set<Path> prerequisites = build.prerequisites(source);
      if (prerequisites != null) {
        listings.beforeCompiling(prerequisites);
      }
      return prerequisites != null;
    }
    Build.Result compiled = compile(source, options, console, terminal);
    if (compiled != null) {
      listings.afterCompiling(compiled.root(), compiled.userPackages());
    }
    return compiled != null;
  }

  private static Build.@Nullable Result compile(
      Path source, BuildOptions options, Console console, @Nullable PrintWriter terminal) {
    try (ProgressLine line = terminal == null ? null : ProgressLine.start(console, terminal)) {
      return new Build(options, Library.installed(), line == null ? console : line)
          .compile(List.of(source));
    }
  }

  private static BuildOptions options(Arguments arguments, Path source) {
    boolean generates = arguments.has(Flag.VERILOG) || arguments.has(Flag.SIM);
    if (arguments.has(Flag.GENERATE) && !generates) {
      throw new UsageError("`-g` generates a module, so it needs `-verilog` or `-sim`");
    }
    return BuildFlags.read(
        arguments, List.of(source), generates ? GenerationFlags.read(arguments) : null);
  }

  private static Path source(List<String> files) {
    if (files.size() != 1) {
      throw new UsageError(
          files.isEmpty()
              ? "name a .bsv file to compile, or a module to link with `-e`"
              : "name one source file; `-u` also compiles the packages that it imports");
    }
    return Path.of(files.get(0));
  }
}
