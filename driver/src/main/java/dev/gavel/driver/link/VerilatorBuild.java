package dev.gavel.driver.link;

import dev.gavel.templates.Harness;
import dev.gavel.verilog.foreign.ForeignBinding;
import dev.gavel.verilog.foreign.ForeignStyle;
import dev.gavel.verilog.foreign.Glue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Builds a simulation with Verilator. */
final class VerilatorBuild {
  private VerilatorBuild() {}

  static List<Product> run(
      LinkOptions options, List<ForeignBinding> bindings, Toolchain tools, BuildFolder build)
      throws IOException {
    Path program = build.resolve("simulation");
    List<String> arguments = new ArrayList<>(List.of("-o", program.toString()));
    arguments.addAll(commonArguments(build.resolve("objects")));
    arguments.addAll(List.of("--trace", "--timing", "-j", "0"));
    // With OBJCACHE=ccache, the harness and the run-time library are then compiled only once.
    arguments.addAll(List.of("-MAKEFLAGS", "CCACHE_BASEDIR=" + build.resolve("")));
    if (options.selfClocked()) {
      arguments.addAll(List.of("--binary", "--top-module", options.top()));
    } else {
      arguments.addAll(List.of("--cc", "--exe", "--build", "--top-module", "main"));
      arguments.addAll(List.of("-CFLAGS", "-DVL_USER_FINISH", "-CFLAGS", "-DVL_USER_STOP"));
      arguments.add(build.write("main.v", Harness.clockedVerilog()).toString());
      arguments.add(build.write("main.cpp", Harness.clockedDriver()).toString());
    }
    List<String> linked = new ArrayList<>(forwarders(bindings, tools, build));
    linked.addAll(tools.nativeCode());
    if (!linked.isEmpty()) {
      // In a response file, the words pass make and the shell untouched.
      String words = linked.stream().map(VerilatorBuild::quote).collect(Collectors.joining("\n"));
      arguments.addAll(List.of("-LDFLAGS", "@" + build.write("linked", words)));
    }
    tools.compileVerilog(arguments);
    return List.of(
        new Product(program, options.absolute(options.output()).getFileName().toString()));
  }

  /** Linking is not linting: only warnings about the simulation itself are left on. */
  static List<String> commonArguments(Path generated) {
    return List.of(
        "--Mdir",
        generated.toString(),
        "--no-MMD",
        "-Wno-fatal",
        "-Wno-lint",
        "-Wno-style",
        "-Wno-UNOPTFLAT",
        "-Wno-MULTIDRIVEN",
        "-Wno-SYMRSVDWORD");
  }

  /** The object file of the functions that forward calls to C, if there are any. */
  static List<String> forwarders(List<ForeignBinding> bindings, Toolchain tools, BuildFolder build)
      throws IOException {
    List<ForeignBinding> forwarded =
        bindings.stream().filter(binding -> binding.style() == ForeignStyle.FORWARDED_DPI).toList();
    return forwarded.isEmpty()
        ? List.of()
        : List.of(
            tools.compile("cc", build.write("glue.c", Glue.forwarders(forwarded)), List.of()));
  }

  private static String quote(String word) {
    return '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
