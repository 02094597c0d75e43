package dev.gavel.verify.simulate;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.elaborate.Design;
import dev.gavel.verilog.elaborate.Unit;
import dev.gavel.verilog.source.SearchPath;
import dev.gavel.verilog.source.VerilogFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Parses and elaborates Verilog that is in memory. Library files are parsed only once. */
public final class Sources {
  private static final SearchPath NOWHERE = new SearchPath(Path.of(""), List.of(), List.of());

  /** After these findings a part of the text is missing from the design, or wired by a guess. */
  private static final Set<String> STRUCTURAL =
      Stream.of(
              VerilogTrap.NO_MODULE,
              VerilogTrap.DUPLICATE,
              VerilogTrap.IMPLICIT_NET,
              VerilogTrap.PARAMETER,
              VerilogTrap.PORT_MAP)
          .map(VerilogTrap::code)
          .collect(Collectors.toUnmodifiableSet());

  private final Map<String, VerilogFile> parsedByText = new HashMap<>();

  /**
   * Both maps give the text of each module's file, by the module's name.
   *
   * @throws CompileError if the text is not Verilog, or is not one whole design
   */
  public Unit elaborate(String top, Map<String, String> modules, Map<String, String> library) {

    Diagnostics findings = new Diagnostics();
    Design design = new Design(NOWHERE, findings);
    modules.forEach((name, text) -> design.add(parse(name, text)));
    library.forEach(
        (name, text) -> design.add(parsedByText.computeIfAbsent(text, key -> parse(name, text))));
    Unit unit = design.unit(top, Map.of(), Span.NONE);
    for (Diagnostic finding : findings.all()) {
      if (finding.severity() == Severity.ERROR || STRUCTURAL.contains(finding.code())) {
        throw new CompileError(finding.withSeverity(Severity.ERROR));
      }
    }
    return Objects.requireNonNull(unit, top);
  }

  private static VerilogFile parse(String module, String text) {
    return new VerilogFile(module + ".v", text, NOWHERE);
  }
}
