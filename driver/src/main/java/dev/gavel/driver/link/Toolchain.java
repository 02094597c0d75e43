package dev.gavel.driver.link;

import dev.gavel.ir.diag.VerilogFault;
import dev.gavel.ir.source.Span;
import dev.gavel.templates.Primitives;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The steps that links with either simulator share. No command passes through a shell. */
final class Toolchain {
  private final LinkOptions options;
  private final LinkInputs inputs;
  private final BuildFolder build;
  private final List<String> warnings = new ArrayList<>();
  private int objects;

  Toolchain(LinkOptions options, LinkInputs inputs, BuildFolder build) {
    this.options = options;
    this.inputs = inputs;
    this.build = build;
  }

  /** What the tools have printed without failing. */
  String warnings() {
    return String.join("\n", warnings);
  }

  /** Runs the simulator's compiler on the design, with these arguments of its own. */
  void compileVerilog(List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(options.simulator().command());
    command.add("-DTOP=" + options.top());
    options.defines().forEach(define -> command.add("-D" + define));
    command.addAll(arguments);
    for (Path folder : inputs.folders()) {
      String name = build.plainName(folder);
      command.addAll(List.of("-y", name, "-I" + name));
    }
    // Last on the path, so that a user's module of the same name wins.
    for (Map.Entry<String, String> primitive : Primitives.sources(Primitives.names()).entrySet()) {
      build.write("primitives/" + primitive.getKey() + ".v", primitive.getValue());
    }
    command.addAll(List.of("-y", build.resolve("primitives").toString()));
    command.addAll(options.simulatorArguments());
    for (Path file : inputs.files(InputKind.VERILOG)) {
      command.add(build.plainName(file));
    }
    run(command);
  }

  /** Compiles the user's C and C++, and returns the object files. */
  List<String> compileSources() throws IOException {
    List<String> arguments = new ArrayList<>();
    for (Path file : inputs.files(InputKind.C)) {
      arguments.add(compile("cc", file, options.nativeFlags().c()));
    }
    for (Path file : inputs.files(InputKind.CPP)) {
      arguments.add(compile("c++", file, options.nativeFlags().cpp()));
    }
    return arguments;
  }

  /** Compiles the user's C and C++, and returns all that the linker must be given for them. */
  List<String> nativeCode() throws IOException {
    List<String> arguments = compileSources();
    inputs.files(InputKind.OBJECT).forEach(file -> arguments.add(file.toString()));
    for (String flag : options.nativeFlags().linker()) {
      // Verilator links in the build folder.
      boolean namesFolder = flag.startsWith("-L") && flag.length() > 2;
      arguments.add(namesFolder ? "-L" + options.absolute(Path.of(flag.substring(2))) : flag);
    }
    return arguments;
  }

  /** Returns the object file. */
  String compile(String compiler, Path source, List<String> flags) throws IOException {
    String object = build.resolve(++objects + ".o").toString();
    List<String> command = new ArrayList<>(List.of(compiler, "-O2", "-fPIC"));
    command.addAll(flags);
    command.addAll(List.of("-c", source.toString(), "-o", object));
    run(command);
    return object;
  }

  /** Returns the command's standard output. */
  String run(List<String> command) throws IOException {
    Path output = build.resolve("output");
    Path messages = build.resolve("messages");
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .directory(options.absolute(Path.of("")).toFile())
              .redirectOutput(output.toFile())
              .redirectError(messages.toFile())
              .start();
    } catch (IOException e) {
      throw VerilogFault.TOOL_MISSING.error(Span.NONE, command.get(0));
    }
    process.getOutputStream().close();
    int status = await(process);
    String said = read(messages);
    if (status != 0) {
      throw VerilogFault.LINK_FAILED.error(Span.NONE, command.get(0), said);
    }
    if (!said.isEmpty()) {
      warnings.add(said);
    }
    return read(output);
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).strip();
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
}
