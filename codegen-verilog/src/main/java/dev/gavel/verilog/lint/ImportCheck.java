package dev.gavel.verilog.lint;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.InoutNet;
import dev.gavel.verilog.elaborate.Constant;
import dev.gavel.verilog.elaborate.Design;
import dev.gavel.verilog.elaborate.Symbol;
import dev.gavel.verilog.elaborate.Unit;
import dev.gavel.verilog.source.SearchPath;
import dev.gavel.verilog.width.ValueType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Compares an imported module's ports and parameters with its Verilog, where that can be read. */
public final class ImportCheck {
  private ImportCheck() {}

  /** Warns of each mismatch in an instance of a module that is on the search path. */
  public static void run(
      Netlist.Cell cell, List<InoutNet> inouts, SearchPath search, Diagnostics diagnostics) {
    Map<String, Constant> overrides = new LinkedHashMap<>();
    cell.parameters()
        .forEach(parameter -> overrides.put(parameter.name(), constant(parameter.value())));
    Diagnostics own = new Diagnostics();
    try {
      Unit unit = new Design(search, own).outline(cell.module(), overrides);
      if (unit != null && !own.hasErrors()) {
        for (String problem : mismatches(cell, inouts, unit)) {
          diagnostics.warning(VerilogTrap.IMPORT_MISMATCH, cell.span(), cell.module(), problem);
        }
      }
    } catch (CompileError unreadable) {
      own.report(unreadable.diagnostic());
    }
    // Verilog beyond Gavel's reader is no fault of the design, so this is not a warning.
    own.all().stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .findFirst()
        .ifPresent(
            cause ->
                diagnostics.report(
                    VerilogTrap.IMPORT_UNREAD
                        .at(Severity.MESSAGE, cell.span(), cell.module())
                        .withNote(cause.span(), cause.message())));
  }

  private static Constant constant(Expr value) {
    if (value.op() == Op.STRING) {
      return Constant.of(value.text());
    }
    return Constant.of(
        value.width() == 0 ? ValueType.REAL : ValueType.unsigned(value.width()),
        value.isConstant() ? value.value() : null);
  }

  private static List<String> mismatches(Netlist.Cell cell, List<InoutNet> inouts, Unit unit) {
    List<String> problems = new ArrayList<>();
    for (Netlist.Connection parameter : cell.parameters()) {
      if (unit.parameters().stream()
          .noneMatch(declared -> declared.name().equals(parameter.name()))) {
        problems.add("there is no parameter `" + parameter.name() + "`");
      }
    }
    Map<String, Symbol> unconnected = new LinkedHashMap<>(unit.ports());
    cell.inputs()
        .forEach(
            input -> port(input.name(), "input", input.value().width(), unconnected, problems));
    cell.idleResets().forEach(reset -> port(reset, "input", 1, unconnected, problems));
    cell.outputs()
        .forEach(output -> port(output.port(), "output", output.width(), unconnected, problems));
    for (InoutNet net : inouts) {
      for (InoutNet.Pin pin : net.pins()) {
        if (pin.instance().equals(cell.name())) {
          port(pin.port(), "inout", net.width(), unconnected, problems);
        }
      }
    }
    unconnected.forEach(
        (name, port) ->
            problems.addAll(
                port.is("input") ? List.of("input `" + name + "` is left floating") : List.of()));
    return problems;
  }

  private static void port(
      String name,
      String direction,
      int width,
      Map<String, Symbol> unconnected,
      List<String> problems) {
    Symbol port = unconnected.remove(name);
    if (port == null) {
      problems.add("there is no port `" + name + "`");
    } else if (!port.is(direction) && !port.is("inout")) {
      problems.add("`" + name + "` is not an " + direction);
    } else if (port.type().width() != width) {
      problems.add("`" + name + "` has " + port.type().width() + " bits, not " + width);
    }
  }
}
