package dev.gavel.driver.cli;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.lint.Linter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
      description =
          "Also try each integer parameter from 1 to " + 64 + ". This is a search, not a proof.")
  private boolean sweep;

  @Parameters(arity = "1..*", paramLabel = "FILE")
  private List<Path> files = new ArrayList<>();

  @Override
  public int run(Invocation invocation) {
    for (String id : waived) {
      if (Stream.of(VerilogTrap.values()).noneMatch(trap -> trap.code().equals(id))) {
        throw new UsageError("`" + id + "` is not the id of a finding");
      }
    }
    List<Diagnostic> findings =
        new Linter(files, search.path(invocation.workingDirectory(), files))
            .run().stream().filter(finding -> !waived.contains(finding.code())).toList();
    findings.forEach(invocation.console()::diagnostic);
    if (sweep) {
      invocation
          .out()
          .println(
              "Tried each integer parameter from 1 to "
                  + 64
                  + ", with the others at their defaults. Other values are not proved.");
    }
    return findings.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.DESIGN_FAULT;
  }
}
