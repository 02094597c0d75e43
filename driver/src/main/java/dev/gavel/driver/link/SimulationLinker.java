package dev.gavel.driver.link;

import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.diag.VerilogFault;
import dev.gavel.ir.names.Identifiers;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.foreign.ForeignBinding;
import dev.gavel.verilog.foreign.ForeignStyle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** Builds an executable simulation with Icarus Verilog or Verilator. */
public final class SimulationLinker {
  /** The steps that one kind of link takes. */
  private interface Recipe {
    List<Product> run(List<ForeignBinding> bindings, Toolchain tools, BuildFolder build)
        throws IOException;
  }

  private SimulationLinker() {}

  /**
   * Writes the executable. If a tool rejects the design, no earlier executable is left.
   *
   * @return the tools' warnings, if any
   * @throws dev.gavel.ir.diag.CompileError if there is no simulation
   */
  public static String link(LinkOptions options) {
    LinkInputs inputs = inputs(options);
    Path output = checkedOutput(options);
    return build(
        options,
        inputs,
        List.of(output),
        (bindings, tools, build) ->
            switch (options.simulator()) {
              case ICARUS -> IcarusBuild.run(options, bindings, tools, build);
              case VERILATOR -> VerilatorBuild.run(options, bindings, tools, build);
            });
  }

  /**
   * Writes a SystemC module, as {@code top_systemc.h} and three objects, into the folder that is
   * the output. The simulator must be Verilator.
   *
   * @return the tools' warnings, if any
   */
  public static String linkSystemC(LinkOptions options) {
    Path folder = options.absolute(options.output());
    return build(
        options,
        inputs(options),
        SystemCBuild.fileNames(options.top()).stream().map(folder::resolve).toList(),
        (bindings, tools, build) ->
            new SystemCBuild(options.top(), tools, build)
                .run(bindings, options.nativeFlags().cpp()));
  }

  private static LinkInputs inputs(LinkOptions options) {
    if (!Identifiers.isWellFormed(options.top())) {
      throw VerilogFault.ILLEGAL_NAME.error(Span.NONE, "module", options.top());
    }
    return new LinkInputs(options);
  }

  /** The outputs, which lie in one folder, go first, so that a failure leaves nothing stale. */
  private static String build(
      LinkOptions options, LinkInputs inputs, List<Path> outputs, Recipe recipe) {
    try (BuildFolder build = new BuildFolder()) {
      for (Path output : outputs) {
        Files.deleteIfExists(output);
      }
      List<ForeignBinding> bindings = inputs.bindings(options.top());
      bindings.forEach(binding -> requireCallable(binding, options.simulator()));
      Toolchain tools = new Toolchain(options, inputs, build);
      for (Product product : recipe.run(bindings, tools, build)) {
        install(product.file(), outputs.get(0).resolveSibling(product.name()));
      }
      return tools.warnings();
    } catch (IOException e) {
      throw DriverFault.CANNOT_WRITE.error(Span.NONE, options.output(), e);
    }
  }

  private static Path checkedOutput(LinkOptions options) {
    Path output = options.absolute(options.output());
    if (InputKind.of(output).filter(kind -> kind != InputKind.OBJECT).isPresent()
        || options.files().stream().map(options::absolute).anyMatch(output::equals)) {
      throw VerilogFault.OUTPUT_IS_INPUT.error(Span.NONE, options.output(), "named as a source");
    }
    if (Files.isDirectory(output)) {
      throw VerilogFault.OUTPUT_IS_INPUT.error(Span.NONE, options.output(), "a folder");
    }
    if (!Files.isDirectory(output.resolveSibling(""))) {
      throw DriverFault.CANNOT_WRITE.error(Span.NONE, options.output(), "its folder is missing");
    }
    return output;
  }

  private static void requireCallable(ForeignBinding binding, Simulator simulator) {
    boolean needsVpi = simulator == Simulator.ICARUS;
    if (needsVpi != (binding.style() == ForeignStyle.VPI)) {
      throw VerilogFault.WRONG_FOREIGN_STYLE.error(
          Span.NONE, simulator.command(), binding.function().name(), needsVpi ? "without" : "with");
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
