package dev.gavel.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.templates.Primitives;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs the Verilog tools in a folder. A tool that is missing or fails, fails the test. */
final class Tools {
  static final Map<String, String> PRIMITIVES = Map.copyOf(Primitives.sources(Primitives.names()));

  private final Path folder;

  Tools(Path folder) {
    this.folder = folder;
  }

  void write(String module, String text) throws IOException {
    Files.writeString(folder.resolve(module + ".v"), text);
  }

  void writePrimitives() throws IOException {
    for (Map.Entry<String, String> primitive : PRIMITIVES.entrySet()) {
      write(primitive.getKey(), primitive.getValue());
    }
  }

  /** Returns what module {@code bench} prints under Verilator. */
  List<String> verilate() throws IOException, InterruptedException {
    run(List.of("verilator", "--binary", "-Wno-fatal", "-Wno-lint", "-Wno-style", "bench.v"));
    return run(List.of("obj_dir/Vbench")).lines().filter(line -> !line.startsWith("- ")).toList();
  }

  /** Returns what module {@code bench} prints under Icarus Verilog. */
  List<String> simulate(String bench, String... flags) throws IOException, InterruptedException {
    write("bench", bench);
    List<String> command = new ArrayList<>(List.of("iverilog", "-g2005", "-y", ".", "-o", "sim"));
    command.addAll(List.of(flags));
    command.add("bench.v");
    assertThat(run(command)).isEmpty();
    return run(List.of("vvp", "-n", "sim")).lines().filter(l -> !l.contains("$finish")).toList();
  }

  /** Returns Verilator's complaints. */
  String lint(String module, String... flags) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("verilator", "--lint-only", "-Wall"));
    command.addAll(List.of(flags));
    command.add(module + ".v");
    // Newer versions end with a report, in lines that start with a dash.
    return String.join("\n", run(command).lines().filter(line -> !line.startsWith("- ")).toList());
  }

  /** Returns Yosys's complaints. */
  String elaborate(String module) throws IOException, InterruptedException {
    String script = "read_verilog " + module + ".v; hierarchy -libdir . -top " + module;
    return run(List.of("yosys", "-q", "-p", script + "; proc; check -assert"));
  }

  private String run(List<String> command) throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int status = process.waitFor();
    String output = Files.readString(log);
    assertThat(status).as("%s printed %s", command, output).isZero();
    return output;
  }
}
