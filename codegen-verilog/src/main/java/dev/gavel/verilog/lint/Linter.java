package dev.gavel.verilog.lint;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.elaborate.Constant;
import dev.gavel.verilog.elaborate.Design;
import dev.gavel.verilog.elaborate.Unit;
import dev.gavel.verilog.source.Macros;
import dev.gavel.verilog.source.SearchPath;
import dev.gavel.verilog.source.VerilogFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lints Verilog files, whose macros reach the files after them. Modules that are only found on the
 * search path give their ports and paths, and are not reported on.
 */
public final class Linter {
  private final SearchPath search;
  private final Set<String> waived;
  private final List<VerilogFile> files = new ArrayList<>();
  private final List<Diagnostic> unreadable = new ArrayList<>();
  private final Map<String, Set<String>> waivedAt = new HashMap<>();

  /** Reads the files. {@code waived} has the ids of the findings that are wanted nowhere. */
  public Linter(List<Path> paths, SearchPath search, Set<String> waived) {
    this.search = search;
    this.waived = waived;
    Macros macros = new Macros(search);
    for (Path path : new LinkedHashSet<>(paths)) {
      try {
        VerilogFile file = new VerilogFile(path, search, macros);
        files.add(file);
        file.lines()
            .forEach(
                line -> waivedAt.put(line.file() + ":" + line.number(), line.remarks().waived()));
      } catch (CompileError e) {
        unreadable.add(e.diagnostic());
      }
    }
  }

  /** The names of the files' modules, in order. */
  public List<String> modules() {
    return files.stream()
        .flatMap(file -> file.modules().stream())
        .map(module -> VerilogFile.name(module.name))
        .distinct()
        .toList();
  }

  /** A design that knows the files' modules, and has elaborated nothing yet. */
  public Design design(Diagnostics findings) {
    Design design = new Design(search, findings);
    files.forEach(design::add);
    return design;
  }

  /** Checks each module at its default parameters, and at those of every instance. */
  public List<Diagnostic> run() {
    return run(Map.of());
  }

  /** The same, with other defaults for the parameters of these names. */
  public List<Diagnostic> run(Map<String, Constant> parameters) {
    List<Diagnostic> all = new ArrayList<>(unreadable);
    all.addAll(check(modules(), parameters));
    return tidy(all);
  }

  /** Checks one module, and all within it, at these parameters. */
  public List<Diagnostic> run(String module, Map<String, Constant> parameters) {
    return tidy(check(List.of(module), parameters));
  }

  private List<Diagnostic> check(List<String> modules, Map<String, Constant> parameters) {
    Diagnostics findings = new Diagnostics();
    Design design = design(findings);
    for (String module : modules) {
      try {
        design.unit(module, parameters, Span.NONE);
      } catch (CompileError e) {
        findings.report(e.diagnostic());
      }
    }
    LoopFinder loops = new LoopFinder(findings);
    StartTraps start = new StartTraps(findings);
    for (Unit unit : design.units()) {
      Dataflow flow = new Dataflow(unit);
      ExpressionTraps.check(flow, findings);
      IndexTraps.check(flow, findings);
      CaseTraps.check(flow, findings);
      ProcessTraps.check(flow, findings);
      DriverTraps.check(flow, findings);
      start.check(flow);
      loops.check(flow);
    }
    return findings.all();
  }

  /** Whether no finding of this id is wanted at this place. */
  public boolean isWaived(String id, Span span) {
    return waived.contains(id)
        || waivedAt.getOrDefault(span.file() + ":" + span.line(), Set.of()).contains(id);
  }

  /**
   * Drops the findings that are waived, keeps one of each kind for each place, whatever the
   * parameters, and puts them in the order of their places.
   */
  public List<Diagnostic> tidy(List<Diagnostic> findings) {
    Map<List<Object>, Diagnostic> kept = new LinkedHashMap<>();
    for (Diagnostic finding : findings) {
      Span span = finding.span();
      boolean listed = waivedAt.containsKey(span.file() + ":" + span.line());
      if ((listed || finding.severity() == Severity.ERROR) && !isWaived(finding.code(), span)) {
        String subject = finding.message().replaceAll("(?<!\\w)-?\\d+", "");
        kept.putIfAbsent(List.of(finding.code(), span, subject), finding);
      }
    }
    Comparator<Span> order =
        Comparator.comparing(Span::file).thenComparing(Span::line).thenComparing(Span::column);
    return kept.values().stream().sorted(Comparator.comparing(Diagnostic::span, order)).toList();
  }
}
