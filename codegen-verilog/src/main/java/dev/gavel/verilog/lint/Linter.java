package dev.gavel.verilog.lint;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.elaborate.Constant;
import dev.gavel.verilog.elaborate.Design;
import dev.gavel.verilog.elaborate.Symbol;
import dev.gavel.verilog.elaborate.Unit;
import dev.gavel.verilog.source.SearchPath;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.width.ValueType;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Lints Verilog files. Each module is checked at its default parameters and at those of every
 * instance. Modules that are only found on the search path give their ports and paths.
 */
public final class Linter {
  /** A sweep tries each parameter from 1 up to this. */
  public static final int LARGEST_SWEPT_VALUE = 64;

  private final SearchPath search;
  private final List<VerilogFile> files = new ArrayList<>();
  private final Map<String, Set<String>> waivedAt = new HashMap<>();

  /** One finding for each kind and place, whatever the parameters. */
  private final Map<List<Object>, Diagnostic> found = new LinkedHashMap<>();

  /** Reads the files. */
  public Linter(List<Path> paths, SearchPath search) {
    this.search = search;
    for (Path path : paths) {
      try {
        VerilogFile file = new VerilogFile(path, search);
        files.add(file);
        file.lines()
            .forEach(line -> waivedAt.put(line.file() + ":" + line.number(), line.waived()));
      } catch (CompileError e) {
        keep(e.diagnostic());
      }
    }
  }

  /**
   * Returns the findings that no comment waives, in the order of their places.
   *
   * @param sweep whether also to try each small value of each integer parameter, one at a time
   */
  public List<Diagnostic> run(boolean sweep) {
    List<Unit> defaults = new ArrayList<>();
    check(
        design ->
            names(design).forEach(name -> defaults.add(design.unit(name, Map.of(), Span.NONE))),
        "");
    for (Unit unit : sweep ? defaults : List.<Unit>of()) {
      for (int value = 1; value <= LARGEST_SWEPT_VALUE; value++) {
        for (Symbol parameter : unit.parameters()) {
          tryValue(unit, parameter, value);
        }
      }
    }
    Comparator<Span> order =
        Comparator.comparing(Span::file).thenComparing(Span::line).thenComparing(Span::column);
    return found.values().stream().sorted(Comparator.comparing(Diagnostic::span, order)).toList();
  }

  private void tryValue(Unit unit, Symbol parameter, int value) {
    if (parameter.value() != null && parameter.type().equals(ValueType.INTEGER)) {
      Map<String, Constant> given =
          Map.of(parameter.name(), new Constant(ValueType.INTEGER, BigInteger.valueOf(value)));
      check(
          design -> {
            names(design);
            design.unit(unit.name(), given, Span.NONE);
          },
          "first when `" + unit.name() + "` has " + parameter.name() + " = " + value);
    }
  }

  private List<String> names(Design design) {
    return files.stream().flatMap(file -> design.add(file).stream()).toList();
  }

  private void check(Consumer<Design> elaboration, String note) {
    Diagnostics findings =
        new Diagnostics(finding -> keep(note.isEmpty() ? finding : finding.withNote(note)));
    Design design = new Design(search, findings);
    elaboration.accept(design);
    LoopFinder loops = new LoopFinder(findings);
    for (Unit unit : design.units()) {
      ExpressionTraps.check(unit, findings);
      ProcessTraps.check(unit, findings);
      DriverTraps.check(unit, findings);
      loops.check(unit);
    }
  }

  private void keep(Diagnostic finding) {
    Set<String> waived = waivedAt.get(finding.span().file() + ":" + finding.span().line());
    if (waived == null ? finding.severity() == Severity.ERROR : !waived.contains(finding.code())) {
      String subject = finding.message().replaceAll("-?\\d+", "");
      found.putIfAbsent(List.of(finding.code(), finding.span(), subject), finding);
    }
  }
}
