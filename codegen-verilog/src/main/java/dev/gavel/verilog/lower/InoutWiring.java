package dev.gavel.verilog.lower;

import dev.gavel.ir.rules.InoutNet;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Item;
import dev.gavel.verilog.tree.VerilogModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each bidirectional net one name: a port's if it has one, and otherwise a wire's. */
final class InoutWiring {
  private final List<Item.Declaration> ports = new ArrayList<>();
  private final List<VerilogModule.Alias> aliases = new ArrayList<>();
  private final List<Item.Declaration> wires = new ArrayList<>();
  private final Map<String, List<Item.Connection>> pins = new HashMap<>();

  InoutWiring(List<InoutNet> nets, SignalNames names) {
    for (InoutNet net : nets) {
      if (!net.ownPorts().isEmpty()) {
        String name = net.ownPorts().get(0);
        ports.add(new Item.Declaration(Item.Kind.INOUT, name, net.width()));
        for (String other : net.ownPorts().subList(1, net.ownPorts().size())) {
          aliases.add(new VerilogModule.Alias(other, name));
        }
        connect(net, name);
      } else if (!net.pins().isEmpty()) {
        String name = names.fresh(net.pins().get(0).instance() + "$" + net.pins().get(0).port());
        wires.add(new Item.Declaration(Item.Kind.WIRE, name, net.width()));
        connect(net, name);
      }
    }
  }

  private void connect(InoutNet net, String name) {
    for (InoutNet.Pin pin : net.pins()) {
      pins.computeIfAbsent(pin.instance(), unused -> new ArrayList<>())
          .add(new Item.Connection(pin.port(), net.width(), false, new Expression.Name(name)));
    }
  }

  List<Item.Declaration> ports() {
    return ports;
  }

  List<VerilogModule.Alias> aliases() {
    return aliases;
  }

  List<Item.Declaration> wires() {
    return wires;
  }

  List<Item.Connection> pinsOf(String instance) {
    return pins.getOrDefault(instance, List.of());
  }
}
