package dev.gavel.driver.cli;

import dev.gavel.driver.build.BuildListener;
import dev.gavel.driver.build.BuildOptions;
import dev.gavel.driver.build.SourceDesign;
import dev.gavel.driver.library.Library;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A mixin through which a subcommand that reads Bluespec takes the compiler's own flags. */
@Command(footer = "%nThe compiler's flags, such as -p and -D, apply here too.")
final class DesignFlags {
  private final List<String> words = new ArrayList<>();

  /**
   * Hands the compiler's flags to the command's {@code DesignFlags}, if it has them, and returns
   * the other words. An option of the command's own comes before a flag of the same name.
   */
  static List<String> divert(CommandLine command, List<String> words) {
    for (Object mixin : command.getMixins().values()) {
      if (mixin instanceof DesignFlags flags) {
        return flags.take(words, command.getCommandSpec());
      }
    }
    return words;
  }

  private List<String> take(List<String> given, CommandSpec command) {
    List<String> others = new ArrayList<>();
    for (int i = 0; i < given.size(); ) {
      String[] parts = given.get(i).split("=", 2);
      OptionSpec own = command.optionsMap().get(parts[0]);
      int length =
          own == null ? GivenFlags.lengthAt(given, i) : 2 + own.arity().min() - parts.length;
      int end = Math.min(given.size(), i + Math.max(1, length));
      (own == null && length > 0 ? words : others).addAll(given.subList(i, end));
      i = end;
    }
    return others;
  }

  Arguments arguments(Invocation invocation) {
    return Arguments.parse(words, invocation.workingDirectory(), invocation.environment());
  }

  /** Checks {@code files} and their imports. Returns null if it has reported an error. */
  @Nullable SourceDesign load(List<Path> files, Invocation invocation, BuildListener listener) {
    Arguments arguments = arguments(invocation);
    BuildOptions options = BuildFlags.read(arguments, files, GenerationFlags.read(arguments));
    return SourceDesign.load(files, options, Library.installed(), listener);
  }
}
