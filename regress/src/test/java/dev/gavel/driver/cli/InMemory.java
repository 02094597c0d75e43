package dev.gavel.driver.cli;

import dev.gavel.driver.build.BuildListener;
import dev.gavel.driver.build.BuildOptions;
import dev.gavel.driver.build.SourceDesign;
import dev.gavel.driver.library.Library;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Lets tests turn a command line's flags into the stages' options, as a subcommand does. */
public record InMemory(Path file, BuildOptions options) {
  public static InMemory of(Path file, List<String> flags) {
    Arguments arguments = Arguments.parse(flags, file.getParent(), Map.of());
    return new InMemory(
        file, BuildFlags.read(arguments, List.of(file), GenerationFlags.read(arguments)));
  }

  /** Returns null if it has reported an error. */
  public SourceDesign load(Library library, BuildListener listener) {
    return SourceDesign.load(List.of(file), options, library, listener);
  }
}
