package dev.gavel.driver.cli;

import dev.gavel.driver.build.ElaboratedModules;
import dev.gavel.driver.console.Console;
import dev.gavel.driver.link.LinkOptions;
import dev.gavel.driver.link.NativeFlags;
import dev.gavel.driver.link.SimulationLinker;
import dev.gavel.driver.link.Simulator;
import dev.gavel.driver.store.ScratchFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** {@code gavel -e}: links compiled modules into a simulation. */
final class LinkCommand {
  private LinkCommand() {}

  static void run(String top, Arguments arguments, Console console) {
    List<Path> files = new ArrayList<>();
    List<Path> elaborated = new ArrayList<>();
    for (String file : arguments.files()) {

      (file.endsWith(ElaboratedModules.EXTENSION) ? elaborated : files).add(Path.of(file));
    }
    if (!arguments.overrides(Flag.SIM, Flag.VERILOG) && !arguments.has(Flag.SYSTEMC)) {
      link(simulator(arguments), top, files, arguments.verilogPath(), arguments, console);
      return;
    }
    try (ScratchFolder modules = ScratchFolder.create()) {
      ElaboratedModules.unpack(top, elaborated, arguments.layout(List.of()), modules.path());
      List<Path> searchPath = new ArrayList<>(List.of(modules.path()));
      searchPath.addAll(arguments.verilogPath());
      link(Simulator.VERILATOR, top, files, searchPath, arguments, console);
    }
  }

  private static void link(
      Simulator simulator,
      String top,
      List<Path> files,
      List<Path> searchPath,
      Arguments arguments,
      Console console) {
    boolean systemC = arguments.has(Flag.SYSTEMC);
    Path output =
        systemC
            ? Path.of("")
            : Objects.requireNonNullElse(arguments.path(Flag.OUTPUT), Path.of("a.out"));
    LinkOptions options =
        new LinkOptions(
            simulator,
            top,
            output,
            files,
            searchPath,
            arguments.values(Flag.DEFINE),
            arguments.values(Flag.SIMULATOR_ARGUMENT),
            nativeFlags(arguments),
            arguments.workingDirectory());
    console.output(
        systemC ? SimulationLinker.linkSystemC(options) : SimulationLinker.link(options));
    console.progress("wrote " + (systemC ? output.resolve(top + "_systemc.h") : output));
  }

  private static Simulator simulator(Arguments arguments) {
    String usual = Objects.requireNonNullElse(arguments.variable("BSC_VERILOG_SIM"), "iverilog");
    String name = Objects.requireNonNullElse(arguments.last(Flag.SIMULATOR), usual);
    return Simulator.named(name)
        .orElseThrow(() -> Arguments.invalid(Flag.SIMULATOR, name, "iverilog or verilator"));
  }

  private static NativeFlags nativeFlags(Arguments arguments) {
    List<String> c = folders("-I", Flag.C_INCLUDE_FOLDER, arguments);
    List<String> cpp = new ArrayList<>(c);
    String systemC = arguments.variable("SYSTEMC");
    if (systemC != null && arguments.has(Flag.SYSTEMC)) {
      cpp.add("-I" + systemC + "/include");
    }
    c.addAll(arguments.values(Flag.C_ARGUMENT));
    cpp.addAll(arguments.values(Flag.CXX_ARGUMENT));
    List<String> linker = folders("-L", Flag.C_LIBRARY_FOLDER, arguments);
    arguments.values(Flag.C_LIBRARY).forEach(library -> linker.add("-l" + library));
    linker.addAll(arguments.values(Flag.LINKER_ARGUMENT));
    return new NativeFlags(c, cpp, linker);
  }

  private static List<String> folders(String prefix, Flag flag, Arguments arguments) {
    List<String> words = new ArrayList<>();
    for (String folder : arguments.items(flag, ":")) {
      words.add(prefix + arguments.workingDirectory().resolve(folder));
    }
    return words;
  }
}
