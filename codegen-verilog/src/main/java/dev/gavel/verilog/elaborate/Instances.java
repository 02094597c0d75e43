package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.source.parse.VerilogParser;
import dev.gavel.verilog.source.parse.VerilogParser.ConnectionContext;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.width.Evaluator;
import dev.gavel.verilog.width.Typed;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Elaborates instances, and checks their parameters and port maps. */
final class Instances {
  private Instances() {}

  static void elaborate(VerilogParser.InstanceItemContext item, Block block, Design design) {
    String module = Block.plain(item.moduleName.getText());
    Map<String, Constant> overrides = new LinkedHashMap<>();
    for (ConnectionContext connection :
        item.parameters == null ? List.<ConnectionContext>of() : item.parameters.connection()) {
      if (connection.expression() != null) {
        String key =
            connection.ID() == null ? String.valueOf(overrides.size()) : connection.ID().getText();
        overrides.put(
            key, Constant.of(new Binder(block).alone(connection.expression(), Site.Role.OTHER)));
      }
    }
    Unit child = design.unit(module, overrides, block.span(item));
    if (child == null) {
      block.findings.warning(VerilogTrap.NO_MODULE, block.file.span(item.moduleName), module);
      ModuleElaborator.giveUpOn(item, block);
      return;
    }
    for (String key : overrides.keySet()) {
      boolean positional = Character.isDigit(key.charAt(0));
      if (positional
          ? Integer.parseInt(key) >= child.parameters.size()
          : child.parameters.stream().noneMatch(p -> p.name().equals(key))) {
        block.warn(
            VerilogTrap.PARAMETER,
            item.parameters,
            module,
            positional ? "number " + (Integer.parseInt(key) + 1) : "`" + key + "`");
      }
    }
    for (VerilogParser.InstanceContext instance : item.instance()) {
      String name = Block.plain(instance.ID().getText());
      if (instance.range() != null) {
        throw VerilogTrap.UNSUPPORTED.error(block.span(instance), "an array of instances");
      } else if (!block.instances.add(name) || block.symbols.containsKey(name)) {
        block.findings.warning(
            VerilogTrap.DUPLICATE, block.file.span(instance.ID().getSymbol()), name);
      }
      block.unit.children.add(
          new Unit.Child(name, child, block.span(instance), pins(instance, child, block)));
    }
  }

  private static List<Unit.Pin> pins(
      VerilogParser.InstanceContext instance, Unit child, Block block) {
    List<String> order = List.copyOf(child.ports.keySet());
    List<ConnectionContext> connections = instance.connections().connection();
    Set<String> named = new HashSet<>();
    Set<String> connected = new HashSet<>();
    List<Unit.Pin> pins = new ArrayList<>();
    for (int i = 0; i < connections.size(); i++) {
      ConnectionContext connection = connections.get(i);
      if (connection.getChildCount() == 0) {
        continue;
      }
      String name =
          connection.ID() != null
              ? Block.plain(connection.ID().getText())
              : i < order.size() ? order.get(i) : "number " + (i + 1);
      Symbol port = child.ports.get(name);
      if (port == null || !named.add(name)) {
        String problem = port == null ? "there is no port `%s`" : "port `%s` is connected twice";
        block.warn(VerilogTrap.PORT_MAP, connection, problem.replace("%s", name), child.name());
        ModuleElaborator.giveUpOn(connection, block);
      } else if (connection.expression() != null) {
        connected.add(name);
        pins.add(connect(name, port, connection.expression(), block));
      } else if (connection.open == null) {
        connected.add(name);
        pins.add(connectByName(port, connection, block));
      }
    }
    for (Map.Entry<String, Symbol> port : child.ports.entrySet()) {
      if (port.getValue().is("input") && !connected.contains(port.getKey())) {
        block.findings.warning(
            VerilogTrap.PORT_MAP,
            block.file.span(instance.ID().getSymbol()),
            "input `" + port.getKey() + "` floats",
            child.name());
      }
    }
    return pins;
  }

  private static Unit.Pin connect(String name, Symbol port, ExpressionContext actual, Block block) {
    Binder binder = new Binder(block);
    int wanted = port.type().width();
    int given;
    if (port.is("input")) {
      Expression value = binder.bind(actual);
      Typed typed = binder.assigned(port.type(), value, Site.Role.CONNECTED, actual);
      BigInteger constant = new Evaluator().valueOf(typed);
      // A constant that fits is what it says, however it is written.
      boolean fits =
          constant != null
              && constant.bitLength() <= wanted
              && !actual.getText().matches("\\d+'.*");
      given = fits || value instanceof Expression.Fill ? wanted : NeededWidth.of(typed, block.unit);
    } else {
      given = binder.typeOf(binder.target(actual)).width();
    }
    if (given != wanted) {
      block.warn(VerilogTrap.PORT_WIDTH, actual, name, wanted, given);
    }
    return new Unit.Pin(port, port.is("input") ? binder.reads : binder.writes);
  }

  /** SystemVerilog's {@code .name}. */
  private static Unit.Pin connectByName(Symbol port, ConnectionContext connection, Block block) {
    Symbol signal = block.find(port.name());
    if (signal == null) {
      block.warn(VerilogTrap.IMPLICIT_NET, connection, port.name());
      return new Unit.Pin(port, List.of());
    } else if (signal.type().width() != port.type().width()) {
      block.warn(
          VerilogTrap.PORT_WIDTH,
          connection,
          port.name(),
          port.type().width(),
          signal.type().width());
    }
    return new Unit.Pin(port, List.of(Access.whole(signal, block.span(connection))));
  }
}
