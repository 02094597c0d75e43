package dev.gavel.verilog.simplify;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.netlist.Netlist;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Drops the registers, instances and nets that cannot influence an output or a system task. */
public final class UnusedStateRemover {
  private UnusedStateRemover() {}

  public static Netlist run(Netlist netlist) {
    Set<String> live = liveNames(netlist);
    return new Netlist(
        netlist.name(),
        netlist.span(),
        netlist.exprs(),
        netlist.parameters(),
        netlist.inputs(),
        netlist.outputs(),
        netlist.nets().stream().filter(net -> live.contains(net.name())).toList(),
        netlist.registers().stream().filter(register -> live.contains(register.name())).toList(),
        netlist.cells().stream()
            .filter(
                cell ->
                    live.contains(cell.name())
                        || cell.outputs().stream().anyMatch(port -> live.contains(port.net())))
            .toList(),
        netlist.taskBlocks(),
        netlist.inouts(),
        netlist.foreignFunctions(),
        netlist.comments());
  }

  private static Set<String> liveNames(Netlist netlist) {
    Map<String, List<Expr>> sources = new HashMap<>();
    netlist.nets().forEach(net -> sources.put(net.name(), List.of(net.value())));
    netlist.registers().forEach(register -> sources.put(register.name(), Reads.of(register)));
    for (Netlist.Cell cell : netlist.cells()) {
      List<Expr> reads = Reads.of(cell);
      cell.outputs().forEach(output -> sources.put(output.net(), reads));
    }
    Deque<Expr> pending = new ArrayDeque<>();
    netlist.outputs().forEach(output -> pending.add(output.value()));
    for (Netlist.TaskBlock block : netlist.taskBlocks()) {
      pending.add(block.clock());
      pending.addAll(block.otherClocks());
      block.tasks().forEach(task -> pending.addAll(Reads.of(task)));
    }
    Set<String> live = new HashSet<>();
    // An instance on a bidirectional net may drive it.
    netlist.inouts().forEach(net -> net.pins().forEach(pin -> live.add(pin.instance())));
    for (Netlist.Cell cell : netlist.cells()) {
      if (live.contains(cell.name())) {
        pending.addAll(Reads.of(cell));
      }
    }
    Set<Expr> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      Expr expr = pending.remove();
      if (seen.add(expr)) {
        pending.addAll(expr.operands());
        if (expr.op() == Op.NET) {
          live.add(expr.name());
          pending.addAll(sources.getOrDefault(expr.name(), List.of()));
        }
      }
    }
    return live;
  }
}
