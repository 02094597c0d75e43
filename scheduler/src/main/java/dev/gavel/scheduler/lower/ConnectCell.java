package dev.gavel.scheduler.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Sort;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.scheduler.analysis.InstancePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Wires up an instance that stays a Verilog module. */
final class ConnectCell {
  private final Instance instance;
  private final Nets nets;
  private final List<Netlist.Connection> inputs = new ArrayList<>();
  private final List<String> idleResets = new ArrayList<>();
  private final Map<String, Integer> outputs = new LinkedHashMap<>();

  private ConnectCell(Instance instance, Nets nets) {
    this.instance = instance;
    this.nets = nets;
  }

  static Netlist.Cell run(Instance instance, InstancePorts methodPorts, Nets nets) {
    ConnectCell cell = new ConnectCell(instance, nets);
    cell.connectClocks();
    cell.connectResets();
    for (Map.Entry<String, Expr> input : instance.inputs().entrySet()) {
      if (input.getValue().width() > 0) {
        cell.drive(input.getKey(), nets.translate(input.getValue()));
      }
    }
    for (Map.Entry<String, Expr> input : methodPorts.inputs().entrySet()) {
      cell.drive(input.getKey(), input.getValue());
    }
    cell.outputs.putAll(methodPorts.outputs());
    return cell.build();
  }

  private void drive(String port, Expr value) {
    inputs.add(new Netlist.Connection(port, nets.definePort(instance, port, value)));
  }

  private void connectClocks() {
    for (ModuleSignature.ClockPort port : instance.signature().clocks()) {
      Clock clock = instance.clocks().get(port.name());
      if (clock != null) {
        connect(port.oscillator(), port.isOutput(), clock.oscillator());
        connect(port.gate(), port.isOutput(), clock.gate());
      }
    }
  }

  private void connectResets() {
    for (ModuleSignature.ResetPort port : instance.signature().resets()) {
      Expr signal = instance.resets().get(port.name());
      if (signal != null) {
        connect(port.port(), port.isOutput(), signal);
      } else if (port.port() != null && !port.isOutput()) {
        idleResets.add(port.port());
      }
    }
  }

  private void connect(@Nullable String port, boolean isOutput, Expr signal) {
    if (port != null && isOutput) {
      outputs.put(port, 1);
    } else if (port != null) {
      inputs.add(new Netlist.Connection(port, nets.translate(signal)));
    }
  }

  /** For each output, the connected inputs that reach it. Paths name ports without their copy. */
  private Map<String, List<String>> combinationalSources() {
    int copies = 1;
    for (MethodSignature method : instance.signature().methods()) {
      copies = Math.max(copies, method.copies());
    }
    Set<String> connected = new HashSet<>();
    for (Netlist.Connection input : inputs) {
      connected.add(input.name());
    }
    Map<String, List<String>> sources = new HashMap<>();
    for (ModuleSignature.Path path : InstancePaths.of(instance.signature())) {
      for (int copy = 0; copy <= copies; copy++) {
        String suffix = copy == 0 ? "" : "_" + copy;
        String input = connected.contains(path.input()) ? path.input() : path.input() + suffix;
        if (connected.contains(input) && (copy == 0 || copies > 1)) {
          sources.computeIfAbsent(path.output() + suffix, output -> new ArrayList<>()).add(input);
        }
      }
    }
    return sources;
  }

  private Netlist.Cell build() {
    List<Netlist.Connection> parameters = new ArrayList<>();
    for (Map.Entry<String, Expr> parameter : instance.parameters().entrySet()) {
      Expr value = parameter.getValue();
      if (value.sort() != Sort.BITS || value.width() > 0) {
        parameters.add(new Netlist.Connection(parameter.getKey(), nets.translate(value)));
      }
    }
    Map<String, List<String>> sources = combinationalSources();
    List<Netlist.CellOutput> driven = new ArrayList<>();
    for (Map.Entry<String, Integer> output : outputs.entrySet()) {
      String net = nets.portName(instance, output.getKey());
      List<String> dependsOn = sources.getOrDefault(output.getKey(), List.of());
      driven.add(new Netlist.CellOutput(output.getKey(), net, output.getValue(), dependsOn));
    }
    return new Netlist.Cell(
        instance.name(),
        instance.signature().name(),
        parameters,
        inputs,
        idleResets,
        driven,
        instance.span(),
        instance.comments());
  }
}
