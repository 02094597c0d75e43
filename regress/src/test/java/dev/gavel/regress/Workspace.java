package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.driver.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A scratch folder in which the compiler and other tools run. */
record Workspace(Path folder) {
  static final Path PROJECT = Path.of(System.getProperty("gavel.root"));

  /** Only there to end a hang. */
  private static final int LONGEST_RUN_MINUTES = 5;

  /** A command's exit status, and all that it printed. */
  record Outcome(int status, String log) {
    Outcome succeeded() {
      assertThat(status).as(log).isZero();
      return this;
    }
  }

  Outcome gavel(String... words) {
    return gavel(List.of(words));
  }

  Outcome gavel(List<String> words) {
    return gavel(Map.of("GAVEL_TRACE", "1"), words);
  }

  Outcome gavel(Map<String, String> environment, List<String> words) {
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log);
    int status = Main.run(words, folder, environment, out, out);
    return new Outcome(status, log.toString());
  }

  /** The command that runs the compiler under test in a process of its own. */
  static List<String> compilerProcess(List<String> words) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Dgavel.home=" + System.getProperty("gavel.home"),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(words);
    return command;
  }

  /** A tool that is not installed fails the test. */
  Outcome run(List<String> command) throws IOException, InterruptedException {
    Path log = Files.createTempFile(folder, "tool", ".log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    process.getOutputStream().close();
    if (!process.waitFor(LONGEST_RUN_MINUTES, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError(command + " did not end");
    }
    return new Outcome(
        process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
  }

  /** Links and runs {@code top}, and returns its output without the simulator's own remarks. */
  List<String> simulate(String simulator, String top, List<String> linkWords)
      throws IOException, InterruptedException {
    List<String> link =
        new ArrayList<>(List.of("-verilog", "-vsim", simulator, "-e", top, "-o", "sim"));
    link.addAll(linkWords);
    gavel(link).succeeded();
    return run(List.of("./sim"))
        .succeeded()
        .log()
        .lines()
        .filter(line -> !line.matches("(- |WARNING: )?\\S+:\\d+: .*\\$(finish|readmem).*"))
        .map(String::stripTrailing)
        .toList();
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  /** Copies the files that lie directly in {@code source}, if there is such a folder. */
  void copyFrom(Path source) throws IOException {
    if (Files.isDirectory(source)) {
      for (Path file : new Workspace(source).files("")) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  List<Path> files(String ending) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
          .sorted()
          .toList();
    }
  }
}
