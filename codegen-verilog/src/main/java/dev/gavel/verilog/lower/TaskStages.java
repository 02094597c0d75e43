package dev.gavel.verilog.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.verilog.simplify.Reads;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts a block of system tasks wherever a task reads an earlier task's result through a submodule.
 * A process cannot compute that by itself: it must stop, and let the submodule's logic settle.
 */
final class TaskStages {
  private static final Reach NOTHING = new Reach(-1, -1);

  private final Map<Expr, Reach> reaches = new HashMap<>();
  private final Map<String, Expr> nets = new HashMap<>();
  private final Map<String, List<Expr>> cellPaths = new HashMap<>();

  /** The position of the last task whose result reaches a term at all, and by way of a cell. */
  private record Reach(int any, int throughCell) {}

  private TaskStages(Netlist netlist) {
    for (Netlist.Net net : netlist.nets()) {
      nets.put(net.name(), net.value());
    }
    for (Netlist.Cell cell : netlist.cells()) {
      Map<String, Expr> inputs = new HashMap<>();
      for (Netlist.Connection input : cell.inputs()) {
        inputs.put(input.name(), input.value());
      }
      for (Netlist.CellOutput output : cell.outputs()) {
        List<Expr> sources = new ArrayList<>();
        for (String port : output.dependsOn()) {
          if (inputs.containsKey(port)) {
            sources.add(inputs.get(port));
          }
        }
        cellPaths.put(output.net(), sources);
      }
    }
  }

  static List<List<Netlist.GuardedTask>> of(Netlist.TaskBlock block, Netlist netlist) {
    return new TaskStages(netlist).cut(block.tasks());
  }

  private List<List<Netlist.GuardedTask>> cut(List<Netlist.GuardedTask> tasks) {
    for (int i = 0; i < tasks.size(); i++) {
      Expr result = tasks.get(i).task().result();
      if (result != null) {
        reaches.put(result, new Reach(i, -1));
      }
    }
    if (reaches.isEmpty()) {
      return List.of(tasks);
    }
    List<List<Netlist.GuardedTask>> stages = new ArrayList<>();
    int start = 0;
    for (int i = 1; i < tasks.size(); i++) {
      if (reach(Reads.of(tasks.get(i))).throughCell >= start) {
        stages.add(tasks.subList(start, i));
        start = i;
      }
    }
    stages.add(tasks.subList(start, tasks.size()));
    return stages;
  }

  private Reach reach(List<Expr> terms) {
    Reach all = NOTHING;
    for (Expr term : terms) {
      Reach one = reach(term);
      all = new Reach(Math.max(all.any, one.any), Math.max(all.throughCell, one.throughCell));
    }
    return all;
  }

  private Reach reach(Expr term) {
    Reach reach = reaches.get(term);
    if (reach != null) {
      return reach;
    }
    // Ends the walk even if an import declares paths that close a loop.
    reaches.put(term, NOTHING);
    if (term.op() != Op.NET) {
      reach = reach(term.operands());
    } else if (nets.containsKey(term.name())) {
      reach = reach(nets.get(term.name()));
    } else {
      int any = reach(cellPaths.getOrDefault(term.name(), List.of())).any;
      reach = new Reach(any, any);
    }
    reaches.put(term, reach);
    return reach;
  }
}
