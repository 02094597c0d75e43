package dev.gavel.verilog.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.verilog.simplify.SimplifiedNetlist;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The places where a netlist's logic ends, from which its wires are planned. */
final class Sinks {
  private final List<Expr> roots = new ArrayList<>();
  private final List<Expr> mustBeNamed = new ArrayList<>();
  private final Map<Expr, List<String>> netNames;

  Sinks(SimplifiedNetlist simplified) {
    Netlist netlist = simplified.netlist();
    netNames = new HashMap<>(simplified.netNames());
    for (Netlist.Net net : netlist.nets()) {
      roots.add(net.value());
    }
    for (Netlist.Register register : netlist.registers()) {
      register(register);
    }
    for (Netlist.Cell cell : netlist.cells()) {
      for (Netlist.Connection parameter : cell.parameters()) {
        roots.add(parameter.value());
      }
      for (Netlist.Connection input : cell.inputs()) {
        port(input.value(), cell.name(), input.name());
      }
    }
    for (Netlist.Output output : netlist.outputs()) {
      roots.add(output.value());
      netNames.putIfAbsent(output.value(), List.of(output.name() + "$value"));
    }
    for (Netlist.TaskBlock block : netlist.taskBlocks()) {
      tasks(block);
    }
  }

  WirePlan plan(int nodes) {
    return new WirePlan(nodes, roots, mustBeNamed);
  }

  /** The names of the nets and ports that each term drives. */
  Map<Expr, List<String>> netNames() {
    return netNames;
  }

  private void register(Netlist.Register register) {
    event(register.clock());
    if (!register.enable().isFalse()) {
      port(register.enable(), register.name(), "EN");
      port(register.next(), register.name(), "D_IN");
    }
    Netlist.Reset reset = register.reset();
    if (reset != null) {
      event(reset.signal());
      roots.add(reset.value());
    }
  }

  private void tasks(Netlist.TaskBlock block) {
    event(block.clock());
    Netlist.GuardedTask previous = null;
    for (Netlist.GuardedTask guarded : block.tasks()) {
      guarded.resets().forEach(this::event);
      if (previous == null || !TaskLowering.shareGuard(previous, guarded)) {
        roots.add(guarded.condition());
      }
      for (SystemTask.Argument argument : guarded.task().arguments()) {
        roots.add(argument.value());
      }
      previous = guarded;
    }
  }

  private void event(Expr signal) {
    roots.add(signal);
    mustBeNamed.add(signal);
  }

  private void port(Expr value, String instance, String port) {
    roots.add(value);
    if (!WirePlan.isTrivial(value)) {
      mustBeNamed.add(value);
      netNames.putIfAbsent(value, List.of(instance + "$" + port));
    }
  }
}
