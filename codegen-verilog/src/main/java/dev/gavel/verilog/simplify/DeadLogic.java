package dev.gavel.verilog.simplify;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.netlist.Netlist;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Drops what nothing depends on. */
public final class DeadLogic {
  private final Netlist netlist;
  private final Map<String, List<Expr>> sources = new HashMap<>();
  private final Map<String, Netlist.Cell> drivers = new HashMap<>();
  private final Set<String> liveCells = new HashSet<>();
  private final Set<Expr> seen = new HashSet<>();
  private final Set<String> live = new HashSet<>();

  /** Starts from the outputs and the system tasks. */
  private DeadLogic(Netlist netlist) {
    this.netlist = netlist;
    for (Netlist.Net net : netlist.nets()) {
      sources.put(net.name(), List.of(net.value()));
    }
    for (Netlist.Register register : netlist.registers()) {
      sources.put(register.name(), Reads.of(register));
    }
    for (Netlist.Cell cell : netlist.cells()) {
      for (Netlist.CellOutput output : cell.outputs()) {
        drivers.put(output.net(), cell);
      }
    }
    for (Netlist.Output output : netlist.outputs()) {
      keep(List.of(output.value()));
    }
    for (Netlist.TaskBlock block : netlist.taskBlocks()) {
      keep(List.of(block.clock()));
      keep(block.otherClocks());
      for (Netlist.GuardedTask task : block.tasks()) {
        keep(Reads.of(task));
      }
    }
  }

  /** Drops the registers, instances and nets that cannot influence an output or a system task. */
  public static Netlist withoutUnusedState(Netlist netlist) {
    DeadLogic pass = new DeadLogic(netlist);
    // An instance on a bidirectional net may drive it.
    Set<String> onInouts = new HashSet<>();
    netlist.inouts().forEach(net -> net.pins().forEach(pin -> onInouts.add(pin.instance())));
    netlist.cells().stream().filter(cell -> onInouts.contains(cell.name())).forEach(pass::keep);
    return pass.rest();
  }

  /** Keeps all state, and drops the nets that nothing reads unless they are {@code wanted}. */
  static Netlist withoutUnreadNets(Netlist netlist, Set<String> wanted) {
    DeadLogic pass = new DeadLogic(netlist);
    for (String net : wanted) {
      pass.keep(net);
    }
    for (Netlist.Register register : netlist.registers()) {
      pass.keep(register.name());
    }
    for (Netlist.Cell cell : netlist.cells()) {
      pass.keep(cell);
    }
    return pass.rest();
  }

  private void keep(String name) {
    Netlist.Cell driver = drivers.get(name);
    if (driver != null) {
      keep(driver);
    } else if (live.add(name)) {
      keep(sources.getOrDefault(name, List.of()));
    }
  }

  private void keep(Netlist.Cell cell) {
    if (liveCells.add(cell.name())) {
      keep(Reads.of(cell));
    }
  }

  private void keep(List<Expr> terms) {
    for (Expr term : terms) {
      if (term.op() == Op.NET) {
        keep(term.name());
      } else if (seen.add(term)) {
        keep(term.operands());
      }
    }
  }

  private Netlist rest() {
    return netlist.with(
        netlist.nets().stream().filter(net -> live.contains(net.name())).toList(),
        netlist.registers().stream().filter(register -> live.contains(register.name())).toList(),
        netlist.cells().stream().filter(cell -> liveCells.contains(cell.name())).toList());
  }
}
