package dev.gavel.driver.cli;

import dev.gavel.driver.build.Build;
import dev.gavel.driver.build.BuildListener;
import dev.gavel.driver.build.BuildOptions;
import dev.gavel.driver.build.DeepStack;
import dev.gavel.driver.library.Library;
import dev.gavel.ir.diag.CompileError;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code gavel File.bsv}: checks a package and, given a back end, synthesizes its modules. */
public final class CompileCommand {
  private final Path source;
  private final Build build;
  private final FileListings listings;

  private CompileCommand(Arguments arguments, BuildListener listener) {
    source = source(arguments.files());
    BuildOptions options = options(arguments, source);
    build = new Build(options, Library.installed(), listener);
    listings = new FileListings(arguments, options.layout(), source, listener);
  }

  /** Returns whether the design compiled. */
  static boolean run(Arguments arguments, BuildListener listener) {
    CompileCommand command = new CompileCommand(arguments, listener);
    if (arguments.has(Flag.PREPROCESS_ONLY)) {
      String text = command.build.preprocess(command.source);
      if (text != null) {
        listener.output(text);
      }
      return text != null;
    }
    if (arguments.has(Flag.DEPENDENCIES_ONLY)) {
      Set<Path> prerequisites = command.build.prerequisites(command.source);
      if (prerequisites != null) {
        command.listings.beforeCompiling(prerequisites);
      }
      return prerequisites != null;
    }
    return command.compile() != null;
  }

  /**
   * Compiles for a caller in this JVM. Returns null if it has reported an error.
   *
   * @throws IllegalArgumentException if {@code words} do not ask for a compile
   */
  public static Build.@Nullable Result runEmbedded(
      List<String> words, Path workingDirectory, BuildListener listener) {
    try {
      Arguments arguments = Arguments.parse(words, workingDirectory, Map.of());
      for (Flag flag : List.of(Flag.TOP, Flag.PREPROCESS_ONLY, Flag.DEPENDENCIES_ONLY)) {
        if (arguments.has(flag)) {
          throw new UsageError("`" + flag.spelling() + "` asks for something other than a compile");
        }
      }
      return DeepStack.call(() -> new CompileCommand(arguments, listener).compile());
    } catch (UsageError e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (CompileError e) {
      listener.diagnostic(e.diagnostic());
      return null;
    }
  }

  private Build.@Nullable Result compile() {
    Build.Result compiled = build.compile(List.of(source));
    if (compiled != null) {
      listings.afterCompiling(compiled.root(), compiled.userPackages());
    }
    return compiled;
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
    if (files.isEmpty()) {
      throw new UsageError("name a .bsv file to compile, or a module to link with `-e`");
    }
    String first = files.get(0);
    if (Subcommand.NAMES.contains(first)) {
      throw new UsageError("the command `" + first + "` must come before any flag");
    } else if (first.matches("[a-z]+")) {
      throw new UsageError(
          "`"
              + first
              + "` is neither a command nor a source"
              + UsageError.hint(first, Subcommand.NAMES));
    } else if (first.matches(".*\\.s?v")) {
      throw new UsageError(
          "`" + first + "` is Verilog: check it with `gavel lint`, or link it with `-e`");
    } else if (files.size() > 1) {
      throw new UsageError("name one source file; `-u` also compiles the packages that it imports");
    }
    return Path.of(first);
  }
}
