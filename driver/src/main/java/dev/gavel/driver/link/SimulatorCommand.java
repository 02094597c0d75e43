package dev.gavel.driver.link;

import dev.gavel.templates.Harness;
import dev.gavel.templates.Primitives;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Prepares a build folder, and the command that builds a simulation in it. */
final class SimulatorCommand {
  private SimulatorCommand() {}

  /** The files and folders are absolute; {@code executable} lies in {@code build}. */
  static List<String> prepare(
      LinkOptions options, List<Path> files, List<Path> folders, BuildFolder build, Path executable)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(options.simulator().command());
    command.add("-DTOP=" + options.top());
    for (String define : options.defines()) {
      command.add("-D" + define);
    }
    command.addAll(
        switch (options.simulator()) {
          case ICARUS -> icarus(options, build);
          case VERILATOR -> verilator(options, build);
        });
    command.addAll(List.of("-o", executable.toString()));
    for (Path folder : folders) {
      String name = build.plainName(folder);
      command.addAll(List.of("-y", name, "-I" + name));
    }
    // Last on the path, so that a user's module of the same name wins.
    for (String primitive : Primitives.names()) {
      build.write("primitives/" + primitive + ".v", Primitives.source(primitive));
    }
    command.addAll(List.of("-y", build.resolve("primitives").toString()));
    command.addAll(options.simulatorArguments());
    for (Path file : files) {
      command.add(build.plainName(file));
    }
    return command;
  }

  private static List<String> icarus(LinkOptions options, BuildFolder build) throws IOException {
    return options.selfClocked()
        ? List.of("-s", options.top())
        : List.of("-s", "main", build.write("main.v", Harness.timedVerilog()).toString());
  }

  private static List<String> verilator(LinkOptions options, BuildFolder build) throws IOException {
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("--Mdir", build.resolve("objects").toString(), "--no-MMD", "-j", "0"));
    arguments.addAll(List.of("--trace", "-Wno-fatal", "-Wno-lint", "-Wno-style"));
    if (options.selfClocked()) {
      arguments.addAll(List.of("--binary", "--top-module", options.top()));
      return arguments;
    }
    arguments.addAll(List.of("--cc", "--exe", "--build", "--no-timing", "--top-module", "main"));
    arguments.addAll(List.of("-CFLAGS", "-DVL_USER_FINISH"));
    arguments.add(build.write("main.v", Harness.clockedVerilog()).toString());
    arguments.add(build.write("main.cpp", Harness.clockedDriver()).toString());
    return arguments;
  }
}
