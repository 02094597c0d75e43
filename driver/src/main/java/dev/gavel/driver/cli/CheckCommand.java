package dev.gavel.driver.cli;

import dev.gavel.driver.build.DeepStack;
import dev.gavel.driver.build.SourceDesign;
import dev.gavel.driver.console.Console;
import dev.gavel.driver.library.Library;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.verify.generators.check.CheckOptions;
import dev.gavel.verify.generators.check.Finding;
import dev.gavel.verify.generators.check.GeneratorChecker;
import dev.gavel.verify.generators.check.Report;
import dev.gavel.verify.generators.check.Verdict;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gavel check}. */
@Command(
    name = "gavel check",
    description =
        "Checks generators for all sizes. Each index, range, literal, assertion and loop is proved,"
            + " refuted with the smallest sizes that break it, or left unknown.")
final class CheckCommand implements Subcommand {
  @Mixin private DesignFlags design = new DesignFlags();

  @Parameters(paramLabel = "FILE", description = "The sources whose definitions to check.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--strict", description = "Fail on an unknown too.")
  private boolean isStrict;

  @Option(names = "--json", description = "Print every verdict as one JSON object.")
  private boolean printsJson;

  @Option(names = "--all", description = "List what is proved, and the preconditions, as well.")
  private boolean listsAll;

  @Option(names = "--library", description = "Check the standard library instead of files.")
  private boolean checksLibrary;

  @Option(names = "--smallest", paramLabel = "N", description = "Leave out sizes below N.")
  private int smallestSize = CheckOptions.DEFAULT.smallestSize();

  @Option(
      names = "--solver-limit",
      paramLabel = "MS",
      description = "Give each question to the solver about this long (${DEFAULT-VALUE}).")
  private long milliseconds = CheckOptions.DEFAULT.solverLimit().toMillis();

  @Option(
      names = "--check-steps",
      paramLabel = "N",
      description = "Give up on a definition after this many steps (${DEFAULT-VALUE}).")
  private long maxSteps = CheckOptions.DEFAULT.maxSteps();

  @Override
  public int run(Invocation invocation) {
    if (files.isEmpty() != checksLibrary) {
      throw new UsageError("`gavel check` takes either source files or `--library`");
    }
    if (smallestSize < 0 || milliseconds < 1 || milliseconds > Integer.MAX_VALUE || maxSteps < 1) {
      throw new UsageError(
          "`--smallest` cannot be negative, and each limit must be from 1 to 2147483647");
    }
    Console console = invocation.console();
    Report report = DeepStack.call(() -> check(invocation, console));
    if (report == null) {
      return ExitStatus.DESIGN_FAULT;
    }
    if (printsJson) {
      console.output(GeneratorReports.json(report));
    } else {
      for (Finding finding : report.findings()) {
        Diagnostic diagnostic = finding.toDiagnostic(isStrict);
        if (diagnostic != null) {
          console.diagnostic(diagnostic);
        }
      }
      console.output(
          (listsAll ? GeneratorReports.settled(report) : "") + GeneratorReports.summary(report));
    }
    boolean fails =
        report.count(Verdict.REFUTED) > 0 || (isStrict && report.count(Verdict.UNKNOWN) > 0);
    return fails ? ExitStatus.DESIGN_FAULT : ExitStatus.SUCCESS;
  }

  private @Nullable Report check(Invocation invocation, Console console) {
    Arguments arguments = design.arguments(invocation);
    int jobs = BuildFlags.read(arguments, files, GenerationFlags.read(arguments)).jobs();
    if (checksLibrary) {
      List<CompiledPackage> library = Library.installed().packages();
      return check(library, new Packages(library), jobs);
    }
    SourceDesign loaded = design.load(files, invocation, console);
    return loaded == null ? null : check(loaded.named(), loaded.packages(), jobs);
  }

  /** Each package has a solver of its own. */
  private Report check(List<CompiledPackage> checked, Packages packages, int jobs) {
    CheckOptions options =
        new CheckOptions(smallestSize, Duration.ofMillis(milliseconds), maxSteps);
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      List<CompletableFuture<Report>> reports = new ArrayList<>();
      for (CompiledPackage compiled : checked) {
        Supplier<Report> work = () -> GeneratorChecker.check(compiled, packages, options);
        reports.add(CompletableFuture.supplyAsync(() -> DeepStack.call(work), pool));
      }
      return GeneratorChecker.merge(reports.stream().map(CompletableFuture::join).toList());
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    } finally {
      pool.shutdownNow();
    }
  }
}
