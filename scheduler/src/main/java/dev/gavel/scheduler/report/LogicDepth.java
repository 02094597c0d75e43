package dev.gavel.scheduler.report;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.netlist.Netlist;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts the operators on the longest path to a signal from any register, input or child. Each
 * counts as one, however wide; negation and wiring are free.
 */
final class LogicDepth {
  private final Netlist netlist;
  private final Map<String, Expr> drivers = new HashMap<>();
  private final Map<Expr, Integer> depths = new HashMap<>();

  LogicDepth(Netlist netlist) {
    this.netlist = netlist;
    for (Netlist.Net net : netlist.nets()) {
      drivers.put(net.name(), net.value());
    }
  }

  /** The depth of the deepest signal that is stored or leaves the module. */
  int ofModule() {
    int deepest = 0;
    for (Netlist.Register register : netlist.registers()) {
      deepest = Math.max(deepest, Math.max(of(register.enable()), of(register.next())));
    }
    for (Netlist.Output output : netlist.outputs()) {
      deepest = Math.max(deepest, of(output.value()));
    }
    for (Netlist.Cell cell : netlist.cells()) {
      for (Netlist.Connection input : cell.inputs()) {
        deepest = Math.max(deepest, of(input.value()));
      }
    }
    return deepest;
  }

  int ofNet(String name) {
    Expr driver = drivers.get(name);
    return driver == null ? 0 : of(driver);
  }

  private int of(Expr expr) {
    Integer known = depths.get(expr);
    if (known != null) {
      return known;
    }
    int depth = expr.op() == Op.NET ? ofNet(expr.name()) : 0;
    for (Expr operand : expr.operands()) {
      depth = Math.max(depth, of(operand));
    }
    boolean isFree =
        switch (expr.op()) {
          case NOT, CONCAT, EXTRACT, SIGN_EXTEND -> true;
          default -> expr.operands().isEmpty();
        };
    depths.put(expr, isFree ? depth : depth + 1);
    return isFree ? depth : depth + 1;
  }
}
