package dev.gavel.driver.cli;

import dev.gavel.driver.build.CompiledModule;
import dev.gavel.driver.build.SourceDesign;
import dev.gavel.driver.run.Hierarchies;
import dev.gavel.driver.run.Session;
import dev.gavel.driver.run.Validation;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.verify.flat.Hierarchy;
import dev.gavel.verify.run.Simulation;
import dev.gavel.verify.validate.Validator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gavel run}. */
@Command(
    name = "gavel run",
    description = "Interprets a module one rule at a time.",
    sortOptions = false)
final class RunCommand implements Subcommand {
  private static final List<String> RANDOM = List.of("random");

  @Mixin private DesignFlags design = new DesignFlags();

  @Parameters(index = "0", paramLabel = "FILE", description = "The source of the design.")
  private Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "MODULE", description = "The module to run.")
  private String top = "";

  @Parameters(index = "2..*", paramLabel = "+WORD", description = "For $test$plusargs to find.")
  private List<String> plusArguments = new ArrayList<>();

  @Option(names = "--cycles", paramLabel = "N", description = "Stop after N cycles.")
  private @Nullable Long cycles;

  @Option(
      names = "--order",
      split = ",",
      paramLabel = "RULE",
      description =
          "Offer these rules in each cycle, instead of following the compiler's schedule."
              + " `random` offers all, shuffled anew.")
  private List<String> order = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "For a random order, or the random calls of --validate; 0 by default.")
  private @Nullable Long seed;

  @Option(names = "--strict", description = "Let only one rule a cycle write each register.")
  private boolean isStrict;

  @Option(
      names = "--trace",
      description = "Show what fires, what does not and why, and each change.")
  private boolean traces;

  @Option(names = "--vcd", paramLabel = "FILE", description = "Write a waveform.")
  private @Nullable Path waveform;

  @Option(
      names = "--validate",
      description = "Also run the Verilog, and stop at the first difference.")
  private boolean validates;

  @Override
  public int run(Invocation invocation) {
    checkOptions();
    SourceDesign source = design.load(List.of(file), invocation, invocation.console());
    ValueDecl definition = source == null ? null : source.find(top);
    boolean succeeds =
        source != null
            && definition != null
            && (validates
                ? validate(source, definition, invocation)
                : interpret(source, definition, invocation));
    return succeeds ? ExitStatus.SUCCESS : ExitStatus.DESIGN_FAULT;
  }

  private void checkOptions() {
    if (cycles != null && cycles < 0) {
      throw new UsageError("--cycles cannot be negative");
    }
    if (seed != null && !order.equals(RANDOM) && !validates) {
      throw new UsageError("--seed means nothing without --order random or --validate");
    }
    if (validates && (!order.isEmpty() || isStrict || traces || waveform != null)) {
      throw new UsageError("--validate cannot be given with --order, --strict, --trace or --vcd");
    }
    for (String word : plusArguments) {
      if (!word.startsWith("+")) {
        throw new UsageError("`" + word + "` follows the module's name, but has no plus sign");
      }
    }
  }

  private boolean validate(SourceDesign source, ValueDecl definition, Invocation invocation) {
    List<CompiledModule> modules = source.compile(definition);
    return modules != null
        && Validation.run(
            modules,
            new Validator.Settings(cycles, seed()),
            plusWords(),
            invocation.workingDirectory(),
            invocation.out(),
            invocation.err());
  }

  private long seed() {
    return seed == null ? 0 : seed;
  }

  private List<String> plusWords() {
    return plusArguments.stream().map(word -> word.substring(1)).toList();
  }

  private boolean interpret(SourceDesign source, ValueDecl definition, Invocation invocation) {
    Hierarchy hierarchy = elaborate(source, definition);
    if (hierarchy == null) {
      return false;
    }
    Session.Options options =
        new Session.Options(
            cycles == null ? Simulation.UNLIMITED : cycles,
            order.equals(RANDOM) ? List.of() : order,
            order.equals(RANDOM) ? Long.valueOf(seed()) : null,
            VerilogFlags.read(design.arguments(invocation)).unspecified(),
            isStrict,
            traces,
            waveform,
            plusWords());
    Simulation.Ending ending =
        Session.run(
            hierarchy,
            options,
            invocation.workingDirectory(),
            invocation.out(),
            invocation.err(),
            invocation.console()::diagnostic);
    return ending != Simulation.Ending.FATAL;
  }

  /** An order of the user's needs no schedule, so it can run a design that has none. */
  private @Nullable Hierarchy elaborate(SourceDesign source, ValueDecl definition) {
    if (order.isEmpty()) {
      List<CompiledModule> modules = source.compile(definition);
      return modules == null ? null : Hierarchies.of(modules);
    }
    RuleModule module = source.flatten(definition, Map.of());
    return module == null ? null : Hierarchy.of(module);
  }
}
