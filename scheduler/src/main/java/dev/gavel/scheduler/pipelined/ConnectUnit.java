package dev.gavel.scheduler.pipelined;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.netlist.Netlist;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Merges the ports of a physical unit's many methods into the few that its Verilog module has. */
final class ConnectUnit {
  private final Exprs exprs;

  /** The connections that are yet to be merged. */
  private final Map<String, Expr> inputs = new LinkedHashMap<>();

  private ConnectUnit(Exprs exprs, Netlist.Cell cell) {
    this.exprs = exprs;
    for (Netlist.Connection input : cell.inputs()) {
      inputs.put(input.name(), input.value());
    }
  }

  static Netlist.Cell run(Exprs exprs, PhysicalUnit unit, Netlist.Cell cell) {
    ConnectUnit merger = new ConnectUnit(exprs, cell);
    List<Netlist.Connection> ports = new ArrayList<>();
    ports.add(new Netlist.Connection("CLK", merger.input("CLK")));
    if (unit.model().isMemory()) {
      List<MethodRef> all = new ArrayList<>(unit.requests());
      all.addAll(unit.writes());
      // Synthesis builds a single-port RAM when both addresses are one signal.
      boolean isShared = unit.model().hasOnePort();
      int width = unit.addressWidth();
      Expr read = merger.argument(isShared ? all : unit.requests(), 0, width);
      ports.add(new Netlist.Connection("RE", merger.enable(unit.requests())));
      ports.add(new Netlist.Connection("RADDR", read));
      ports.add(new Netlist.Connection("WE", merger.enable(unit.writes())));
      ports.add(
          new Netlist.Connection(
              "WADDR", isShared ? read : merger.argument(unit.writes(), 0, width)));
      ports.add(new Netlist.Connection("WDATA", merger.argument(unit.writes(), 1, unit.width())));
    } else {
      ports.add(new Netlist.Connection("A", merger.argument(unit.requests(), 0, unit.width())));
      ports.add(new Netlist.Connection("B", merger.argument(unit.requests(), 1, unit.width())));
    }
    Netlist.CellOutput output =
        new Netlist.CellOutput(
            outputPort(unit), output(exprs, unit).name(), unit.width(), List.of());
    return new Netlist.Cell(
        cell.name(),
        cell.module(),
        cell.parameters(),
        ports,
        cell.idleResets(),
        List.of(output),
        cell.span(),
        cell.comments());
  }

  /** The net on which a unit's results appear. */
  static Expr output(Exprs exprs, PhysicalUnit unit) {
    return exprs.net(unit.name() + "$" + outputPort(unit), unit.width());
  }

  private static String outputPort(PhysicalUnit unit) {
    return unit.model().isMemory() ? "RDATA" : "P";
  }

  private Expr enable(List<MethodRef> methods) {
    return exprs.anyOf(methods.stream().map(it -> input(PhysicalUnit.enablePort(it))).toList());
  }

  private Expr argument(List<MethodRef> methods, int index, int width) {
    Expr value = exprs.dontCare(width);
    for (MethodRef method : methods) {
      Expr given = input(PhysicalUnit.argumentPort(method, index));
      value = value.isDontCare() ? given : exprs.mux(enable(List.of(method)), given, value);
    }
    return value;
  }

  private Expr input(String port) {
    return Objects.requireNonNull(inputs.get(port), port);
  }
}
