package dev.gavel.verilog;

import dev.gavel.ir.diag.VerilogFault;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.templates.Primitives;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/**
 * Finds the primitives that a netlist instantiates. An import with a primitive's name but other
 * ports means a module of the user's, which our file must not stand in for.
 */
final class PrimitiveUses {
  /** bsc inlines any import of these names, so there they cannot mean another module. */
  private static final String RESERVED = "(Config|Crossing)?Reg(N|A|UN)";

  private PrimitiveUses() {}

  static SortedMap<String, String> of(Netlist netlist) {
    Set<String> modules = new HashSet<>();
    for (Netlist.Cell cell : netlist.cells()) {
      modules.add(cell.module());
    }
    Map<String, List<String>> ports = new HashMap<>();
    SortedMap<String, String> sources = Primitives.sources(modules);
    for (Map.Entry<String, String> primitive : sources.entrySet()) {
      ports.put(primitive.getKey(), Primitives.portsIn(primitive.getValue()));
    }
    Set<String> fitting = new HashSet<>();
    for (Netlist.Cell cell : netlist.cells()) {
      List<String> declared = ports.get(cell.module());
      if (declared == null) {
        continue;
      }
      List<String> unknown = connectedPorts(cell);
      unknown.removeAll(declared);
      if (unknown.isEmpty()) {
        fitting.add(cell.module());
      } else if (cell.module().matches(RESERVED)) {
        throw VerilogFault.NO_SUCH_PORT.error(
            cell.span(), cell.module(), unknown.get(0), String.join(", ", declared));
      }
    }
    sources.keySet().retainAll(Primitives.neededBy(fitting));
    return sources;
  }

  private static List<String> connectedPorts(Netlist.Cell cell) {
    List<String> names = new ArrayList<>(cell.idleResets());
    for (Netlist.Connection input : cell.inputs()) {
      names.add(input.name());
    }
    for (Netlist.CellOutput output : cell.outputs()) {
      names.add(output.port());
    }
    return names;
  }
}
