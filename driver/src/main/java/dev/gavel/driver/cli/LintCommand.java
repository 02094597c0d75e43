package dev.gavel.driver.cli;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verify.parameters.ParameterProver;
import dev.gavel.verilog.elaborate.Constant;
import dev.gavel.verilog.lint.Linter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gavel lint}. */
@Command(name = "gavel lint", description = "Reports traps and structural faults in Verilog.")
final class LintCommand implements Subcommand {
  @Mixin private VerilogSearch search = new VerilogSearch();

  @Option(names = "--waive", split = ",", paramLabel = "ID", description = "Do not report these.")
  private List<String> waived = new ArrayList<>();

  @Option(
      names = "--all-parameters",
      description = "Prove widths, indices and generate blocks for all parameter values.")
  private boolean proves;

  @Option(
      names = "--solver-limit",
      paramLabel = "MS",
      description = "Give each question to the solver about this long (1000).")
  private int milliseconds = 1000;

  @Parameters(arity = "1..*", paramLabel = "FILE")
  private List<Path> files = new ArrayList<>();

  @Override
  public int run(Invocation invocation) {
    for (String id : waived) {
      if (Stream.of(VerilogTrap.values()).noneMatch(trap -> trap.code().equals(id))) {
        throw new UsageError("`" + id + "` is not the id of a finding");
      }
    }
    if (milliseconds <= 0) {
      throw new UsageError("`--solver-limit` must be above 0");
    }
    Linter linter =
        new Linter(files, search.path(invocation.workingDirectory(), files), Set.copyOf(waived));
    Map<String, Constant> parameters =
        search.parameters(linter.design(new Diagnostics()), linter.modules());
    List<ParameterProver.Verdict> verdicts = proves ? prove(linter) : List.of();
    // Of the findings at one place the first is kept, and that should name the smallest values.
    List<Diagnostic> all = new ArrayList<>();
    verdicts.forEach(verdict -> all.addAll(verdict.findings()));
    all.addAll(linter.run(parameters));
    verdicts.forEach(verdict -> all.addAll(verdict.elsewhere()));
    List<Diagnostic> findings = linter.tidy(all);
    findings.forEach(invocation.console()::diagnostic);
    verdicts.forEach(verdict -> invocation.out().println(verdict.summary()));
    if (!verdicts.isEmpty()) {
      invocation
          .out()
          .println("The proofs hold while integer arithmetic does not overflow 32 bits.");
    }
    return findings.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.DESIGN_FAULT;
  }

  private List<ParameterProver.Verdict> prove(Linter linter) {
    ParameterProver prover = new ParameterProver(linter, Duration.ofMillis(milliseconds));
    return linter.modules().stream().map(prover::prove).toList();
  }
}
