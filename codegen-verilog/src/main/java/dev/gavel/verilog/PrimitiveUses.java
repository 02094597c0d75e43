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

/**
 * Finds the primitives that a netlist instantiates. An import with a primitive's name but other
 * ports means a module of the user's, which our file must not stand in for.
 */
final class PrimitiveUses {
  /** bsc inlines any import of these names, so there they cannot mean another module. */
  private static final String RESERVED = "(Config|Crossing)?Reg(N|A|UN)";

  private PrimitiveUses() {}

  static List<String> of(Netlist netlist) {
    Set<String> modules = new HashSet<>();
    for (Netlist.Cell cell : netlist.cells()) {
      modules.add(cell.module());
    }
    Map<String, List<String>> ports = new HashMap<>();
    for (String primitive : Primitives.neededBy(modules)) {
      ports.put(primitive, Primitives.portsOf(primitive));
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
    return List.copyOf(Primitives.neededBy(fitting));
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
