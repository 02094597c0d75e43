package dev.gavel.driver.cli;

import dev.gavel.driver.console.Console;
import dev.gavel.driver.link.LinkOptions;
import dev.gavel.driver.link.SimulationLinker;
import dev.gavel.driver.link.Simulator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** {@code gavel -e}: links generated Verilog into a simulation. */
final class LinkCommand {
  private LinkCommand() {}

  static void run(String top, Arguments arguments, Path workingDirectory, Console console) {
    String name = Objects.requireNonNullElse(arguments.last(Flag.SIMULATOR), "iverilog");
    Simulator simulator =
        Simulator.named(name)
            .orElseThrow(() -> Arguments.invalid(Flag.SIMULATOR, name, "iverilog or verilator"));
    List<Path> files = new ArrayList<>();
    for (String file : arguments.files()) {
      if (!file.endsWith(".v") && !file.endsWith(".sv")) {
        throw new UsageError("`-e` links Verilog files, and `" + file + "` is not one");
      }
      files.add(Path.of(file));
    }
    Path output = Path.of(Objects.requireNonNullElse(arguments.last(Flag.OUTPUT), "a.out"));
    console.output(
        SimulationLinker.link(
            new LinkOptions(
                simulator,
                top,
                output,
                files,
                searchPath(arguments),
                arguments.values(Flag.DEFINE),
                arguments.values(Flag.SIMULATOR_ARGUMENT),
                workingDirectory)));
    console.progress("wrote " + output);
  }

  private static List<Path> searchPath(Arguments arguments) {
    List<Path> folders = new ArrayList<>();
    Path generated = arguments.folder(Flag.VERILOG_FOLDER);
    if (generated != null) {
      folders.add(generated);
    }
    folders.addAll(SearchPaths.of(arguments.values(Flag.VERILOG_PATH)));
    folders.addAll(SearchPaths.of(arguments.values(Flag.PATH)));
    return folders;
  }
}
