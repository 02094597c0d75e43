package dev.gavel.scheduler.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Port;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Wires up the arguments and results of one module that are split over several Verilog ports. Up to
 * here each has been one value under one name.
 */
final class PortParts {
  private final Map<String, Port> split = new HashMap<>();
  private final Exprs exprs;

  PortParts(ModuleSignature signature, Exprs exprs) {
    this.exprs = exprs;
    for (MethodSignature method : signature.methods()) {
      for (Port argument : method.arguments()) {
        note(argument);
      }
      if (method.result() != null) {
        note(method.result());
      }
    }
  }

  private void note(Port port) {
    if (!port.parts().isEmpty()) {
      split.put(port.name(), port);
    }
  }

  /** Returns an argument of the module's own method in terms of the ports that carry it. */
  Expr argument(Expr whole) {
    Port port = split.get(whole.name());
    return port == null ? whole : join(port, part -> exprs.argument(part.name(), part.width()));
  }

  /** Returns the outputs that carry the result of the module's own method. */
  static List<Netlist.Output> outputs(Port result, Expr value, Exprs exprs) {
    List<Netlist.Output> outputs = new ArrayList<>();
    for (Port.Part part : result.parts()) {
      outputs.add(new Netlist.Output(part.name(), slice(value, part, exprs)));
    }
    return outputs.isEmpty() ? List.of(new Netlist.Output(result.name(), value)) : outputs;
  }

  /** Returns an instance of the module with each part connected on its own. */
  Netlist.Cell spread(Netlist.Cell cell, Instance instance, Nets nets) {
    if (split.isEmpty()) {
      return cell;
    }
    List<Netlist.Connection> inputs = new ArrayList<>();
    for (Netlist.Connection input : cell.inputs()) {
      Port port = split.get(input.name());
      if (port == null) {
        inputs.add(input);
        continue;
      }
      for (Port.Part part : port.parts()) {
        inputs.add(new Netlist.Connection(part.name(), slice(input.value(), part, exprs)));
      }
    }
    List<Netlist.CellOutput> outputs = new ArrayList<>();
    for (Netlist.CellOutput output : cell.outputs()) {
      List<String> sources = wireNames(output.dependsOn());
      Port port = split.get(output.port());
      if (port == null) {
        outputs.add(new Netlist.CellOutput(output.port(), output.net(), output.width(), sources));
        continue;
      }
      for (Port.Part part : port.parts()) {
        outputs.add(
            new Netlist.CellOutput(
                part.name(), nets.portName(instance, part.name()), part.width(), sources));
      }
      nets.definePort(
          instance,
          port.name(),
          join(port, part -> exprs.net(nets.portName(instance, part.name()), part.width())));
    }
    return new Netlist.Cell(
        cell.name(),
        cell.module(),
        cell.parameters(),
        inputs,
        cell.idleResets(),
        outputs,
        cell.span(),
        cell.comments());
  }

  private List<String> wireNames(List<String> names) {
    List<String> wires = new ArrayList<>();
    for (String name : names) {
      for (Port wire : split.getOrDefault(name, new Port(name, 1)).wires()) {
        wires.add(wire.name());
      }
    }
    return wires;
  }

  private static Expr slice(Expr whole, Port.Part part, Exprs exprs) {
    return exprs.extract(whole, part.offset() + part.width() - 1, part.offset());
  }

  private Expr join(Port port, Function<Port.Part, Expr> signal) {
    List<Port.Part> parts = new ArrayList<>(port.parts());
    parts.sort(Comparator.comparingInt(Port.Part::offset).reversed());
    List<Expr> signals = new ArrayList<>();
    for (Port.Part part : parts) {
      signals.add(signal.apply(part));
    }
    return exprs.concat(signals);
  }
}
