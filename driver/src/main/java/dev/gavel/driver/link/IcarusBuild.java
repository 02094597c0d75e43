package dev.gavel.driver.link;

import dev.gavel.templates.Harness;
import dev.gavel.verilog.foreign.ForeignBinding;
import dev.gavel.verilog.foreign.Glue;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds a simulation with Icarus Verilog. One that calls C is a script and two more files. */
final class IcarusBuild {
  private IcarusBuild() {}

  static List<Product> run(
      LinkOptions options, List<ForeignBinding> bindings, Toolchain tools, BuildFolder build)
      throws IOException {
    String name = options.absolute(options.output()).getFileName().toString();
    Path program = build.resolve("simulation");
    List<String> arguments = new ArrayList<>(List.of("-o", program.toString(), "-s"));
    arguments.addAll(
        options.selfClocked()
            ? List.of(options.top())
            : List.of("main", build.write("main.v", Harness.timedVerilog()).toString()));
    // Tasks of different modules and clocks then interleave as they do in bsc's Verilog.
    arguments.add("-DGAVEL_YIELD=#0;");
    if (bindings.isEmpty()) {
      tools.compileVerilog(arguments);
      return List.of(new Product(program, name));
    }
    Path library = vpiLibrary(bindings, tools, build);
    arguments.addAll(List.of("-m", library.toString()));
    tools.compileVerilog(arguments);
    // The program names the library by its path in the build folder; the script loads it instead.
    List<String> lines = new ArrayList<>(Files.readAllLines(program, StandardCharsets.ISO_8859_1));
    lines.removeIf(line -> line.startsWith(":vpi_module") && line.contains("/foreign.vpi"));
    Files.write(program, lines, StandardCharsets.ISO_8859_1);
    Path script = build.write("launcher", Harness.vpiLauncher());
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-xr-x"));
    return List.of(
        new Product(program, name + ".vvp"),
        new Product(library, name + ".vpi"),
        new Product(script, name));
  }

  private static Path vpiLibrary(List<ForeignBinding> bindings, Toolchain tools, BuildFolder build)
      throws IOException {
    List<String> includes =
        Stream.of(tools.run(List.of("iverilog-vpi", "--cflags")).split("\\s+", -1))
            .filter(flag -> flag.startsWith("-I"))
            .toList();
    build.write("gavel_vpi.h", Harness.vpiSupport());
    String glue = tools.compile("cc", build.write("glue.c", Glue.vpi(bindings)), includes);
    Path library = build.resolve("foreign.vpi");
    List<String> command =
        new ArrayList<>(List.of("c++", "-shared", "-Wl,--no-undefined", "-o", library.toString()));
    command.add(glue);
    command.addAll(tools.nativeCode());
    tools.run(command);
    return library;
  }
}
