package dev.gavel.driver.link;

import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.diag.VerilogFault;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.names.Identifiers;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Builds an executable simulation with Icarus Verilog or Verilator. */
public final class SimulationLinker {
  private final LinkOptions options;

  private SimulationLinker(LinkOptions options) {
    this.options = options;
  }

  /**
   * Writes the executable. If the simulator rejects the design, no earlier executable is left.
   *
   * @return the simulator's warnings, if any
   * @throws dev.gavel.ir.diag.CompileError if there is no simulation
   */
  public static String link(LinkOptions options) {
    try {
      return new SimulationLinker(options).link();
    } catch (IOException e) {
      throw DriverFault.CANNOT_WRITE.error(Span.NONE, options.output(), e);
    }
  }

  private String link() throws IOException {
    if (!Identifiers.isWellFormed(options.top())) {
      throw VerilogFault.ILLEGAL_NAME.error(Span.NONE, "module", options.top());
    }
    List<Path> folders = folders();
    List<Path> files = files(folders);
    Path output = output();
    Files.deleteIfExists(output);
    try (BuildFolder build = new BuildFolder()) {
      Path built = build.resolve("simulation");
      String warnings = run(SimulatorCommand.prepare(options, files, folders, build, built), build);
      install(built, output);
      return warnings;
    }
  }

  private Path absolute(Path path) {
    return options.workingDirectory().resolve(path).toAbsolutePath().normalize();
  }

  /** The search path, then the folders of the files, where their submodules are written. */
  private List<Path> folders() {
    Set<Path> folders = new LinkedHashSet<>();
    options.searchPath().forEach(folder -> folders.add(absolute(folder)));
    options.files().forEach(file -> folders.add(absolute(file.resolve(".."))));
    folders.add(absolute(Path.of("")));
    return folders.stream().filter(Files::isDirectory).toList();
  }

  private List<Path> files(List<Path> folders) {
    Set<Path> files = new LinkedHashSet<>();
    for (Path file : options.files()) {
      if (!isVerilog(file)) {
        throw VerilogFault.NOT_VERILOG.error(Span.NONE, file);
      }
      if (!Files.isRegularFile(absolute(file))) {
        throw DriverFault.CANNOT_READ.error(Span.NONE, file, "there is no such file");
      }
      files.add(absolute(file));
    }
    if (files.isEmpty()) {
      files.add(findTop(folders));
    }
    return new ArrayList<>(files);
  }

  private static boolean isVerilog(Path file) {
    return file.toString().endsWith(".v") || file.toString().endsWith(".sv");
  }

  private Path findTop(List<Path> folders) {
    for (Path folder : folders) {
      Path file = folder.resolve(options.top() + ".v");
      if (Files.isRegularFile(file)) {
        return file;
      }
    }
    String searched = folders.stream().map(Path::toString).collect(Collectors.joining(", "));
    throw VerilogFault.MODULE_NOT_FOUND.error(Span.NONE, options.top(), searched);
  }

  private Path output() {
    Path output = absolute(options.output());
    if (isVerilog(output)) {
      throw VerilogFault.OUTPUT_IS_INPUT.error(
          Span.NONE, options.output(), "named as a Verilog file");
    }
    if (Files.isDirectory(output)) {
      throw VerilogFault.OUTPUT_IS_INPUT.error(Span.NONE, options.output(), "a folder");
    }
    if (!Files.isDirectory(output.resolveSibling(""))) {
      throw DriverFault.CANNOT_WRITE.error(Span.NONE, options.output(), "its folder is missing");
    }
    return output;
  }

  /** Runs the simulator's compiler. Its standard output is only make's progress. */
  private String run(List<String> command, BuildFolder build) throws IOException {
    Path messages = build.resolve("messages");
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .directory(absolute(Path.of("")).toFile())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(messages.toFile())
              .start();
    } catch (IOException e) {
      throw VerilogFault.SIMULATOR_MISSING.error(Span.NONE, command.get(0));
    }
    process.getOutputStream().close();
    int status = await(process);
    String text = new String(Files.readAllBytes(messages), StandardCharsets.UTF_8).strip();
    if (status != 0) {
      throw VerilogFault.LINK_FAILED.error(Span.NONE, command.get(0), text);
    }
    return text;
  }

  private static int await(Process process) throws InterruptedIOException {
    try {
      return process.waitFor();
    } catch (InterruptedException e) {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the link was interrupted");
    }
  }

  /** The build folder may be on another file system, so only the last step can be atomic. */
  private static void install(Path built, Path output) throws IOException {
    Path partial = Files.createTempFile(output.getParent(), ".gavel", ".partial");
    try {
      Files.copy(built, partial, StandardCopyOption.REPLACE_EXISTING);
      Files.move(partial, output, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
