package dev.gavel.driver.cli;

import dev.gavel.driver.console.Console;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.elaborate.Constant;
import dev.gavel.verilog.elaborate.Design;
import dev.gavel.verilog.elaborate.Origin;
import dev.gavel.verilog.elaborate.Site;
import dev.gavel.verilog.elaborate.Unit;
import dev.gavel.verilog.lint.WidthReport;
import dev.gavel.verilog.source.SearchPath;
import dev.gavel.verilog.source.VerilogFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code gavel widths}. */
@Command(
    name = "gavel widths",
    description = "Shows the width and sign of each part of each expression.")
final class WidthsCommand implements Subcommand {
  private static final Pattern WITH_LINE = Pattern.compile("(.+):(\\d{1,9})");

  @Mixin private VerilogSearch search = new VerilogSearch();

  @Parameters(arity = "1", paramLabel = "FILE[:LINE]")
  private String place = "";

  @Override
  public int run(Invocation invocation) {
    Diagnostics findings = new Diagnostics();
    try {
      print(invocation.workingDirectory(), findings, invocation.out());
    } catch (CompileError e) {
      findings.report(e.diagnostic());
    }
    Console console = invocation.console();
    findings.all().stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .forEach(console::diagnostic);
    return findings.hasErrors() ? ExitStatus.DESIGN_FAULT : ExitStatus.SUCCESS;
  }

  private void print(Path workingDirectory, Diagnostics findings, PrintWriter out) {
    Matcher parts = WITH_LINE.matcher(place);
    boolean oneLine = parts.matches();
    Path file = Path.of(oneLine ? parts.group(1) : place);
    SearchPath path = search.path(workingDirectory, List.of(file));
    Design design = new Design(path, findings);
    boolean any = false;
    List<String> modules = design.add(new VerilogFile(file, path));
    Map<String, Constant> parameters = search.parameters(design, modules);
    for (String name : modules) {
      Unit unit = Objects.requireNonNull(design.unit(name, parameters, Span.NONE));
      List<String> reports =
          unit.sites().stream()
              .filter(
                  site -> !oneLine || covers(site, unit, file, Integer.parseInt(parts.group(2))))
              .sorted(Comparator.comparingInt(site -> site.span().line()))
              .map(site -> WidthReport.of(site, unit))
              .distinct()
              .toList();
      reports.forEach(out::print);
      any |= !reports.isEmpty();
    }
    if (oneLine && !any) {
      out.println(
          place + ": this line has no expression, or the parameters rule it out; -G sets others");
    }
  }

  private static boolean covers(Site site, Unit unit, Path file, int line) {
    Origin root = unit.originOf(site.typed().expression());
    int last = root == null ? site.span().line() : root.file().span(root.node().getStop()).line();
    return site.span().file().equals(file.toString()) && site.span().line() <= line && line <= last;
  }
}
