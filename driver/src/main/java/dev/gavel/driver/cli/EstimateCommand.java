package dev.gavel.driver.cli;

import dev.gavel.driver.build.DeepStack;
import dev.gavel.driver.build.SourceDesign;
import dev.gavel.driver.console.Console;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.verify.generators.estimate.Estimate;
import dev.gavel.verify.generators.estimate.Estimator;
import dev.gavel.verify.generators.symbolic.Subject;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gavel estimate}. */
@Command(
    name = "gavel estimate",
    description =
        "Estimates the size of a generator. It prints state bits and operators as formulas in the"
            + " sizes, or as numbers for the sizes given.")
final class EstimateCommand implements Subcommand {
  private static final Pattern SETTING = Pattern.compile("([^=]+)=(-?[0-9]{1,18}|True|False)");

  @Mixin private DesignFlags design = new DesignFlags();

  @Parameters(index = "0", paramLabel = "FILE", description = "The source.")
  private Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "NAME", description = "A module or function.")
  private String name = "";

  @Parameters(
      index = "2..*",
      paramLabel = "SIZE=N",
      description = "The value of a numeric type, or of an Integer or Bool argument.")
  private List<String> settings = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean printsJson;

  @Option(
      names = "--check-steps",
      paramLabel = "N",
      description = "Give up after this many steps (${DEFAULT-VALUE}).")
  private long maxSteps = Estimator.DEFAULT_MAX_STEPS;

  @Override
  public int run(Invocation invocation) {
    Map<String, BigInteger> values = new LinkedHashMap<>();
    for (String setting : settings) {
      Matcher parts = SETTING.matcher(setting);
      if (!parts.matches()) {
        throw new UsageError("`" + setting + "` is not a setting such as `n=12` or `fast=True`");
      }
      String number = parts.group(2).replace("True", "1").replace("False", "0");
      values.put(parts.group(1), new BigInteger(number));
    }
    Console console = invocation.console();
    Estimate estimate = DeepStack.call(() -> estimate(values, invocation, console));
    if (estimate == null) {
      return ExitStatus.DESIGN_FAULT;
    }
    String title = name + (settings.isEmpty() ? "" : " with " + String.join(", ", settings));
    console.output(
        printsJson
            ? GeneratorReports.json(name, estimate)
            : GeneratorReports.table(title, estimate));
    return ExitStatus.SUCCESS;
  }

  private @Nullable Estimate estimate(
      Map<String, BigInteger> values, Invocation invocation, Console console) {
    SourceDesign loaded = design.load(List.of(file), invocation, console);
    ValueDecl found = loaded == null ? null : loaded.find(name);
    if (loaded == null || found == null) {
      return null;
    }
    CompiledPackage owner =
        Objects.requireNonNull(loaded.packages().find(found.name().packageName()));
    return Estimator.estimate(Subject.of(found, owner), values, loaded.packages(), maxSteps);
  }
}
