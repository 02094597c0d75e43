package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.names.Identifiers;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.ConnectionContext;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.source.parse.VerilogParser.InstanceContext;
import dev.gavel.verilog.source.parse.VerilogParser.InstanceItemContext;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.width.Typed;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;

/** Elaborates instances, and checks their parameters and port maps. */
final class Instances {
  private final InstanceContext instance;
  private final Unit child;
  private final Block block;
  private final long copies;

  private Instances(InstanceContext instance, Unit child, Block block) {
    this.instance = instance;
    this.child = child;
    this.block = block;
    copies = instance.range() == null ? 1 : Declarations.range(instance.range(), block).size();
  }

  static void elaborate(InstanceItemContext item, Defparams defparams, Block block, Design design) {
    String module = VerilogFile.name(item.moduleName);
    for (InstanceContext instance : item.instance()) {
      String name = VerilogFile.name(instance.ID());
      Map<String, ExpressionContext> given = defparams.overrides(item, instance);

      Map<String, Constant> values = new LinkedHashMap<>();
      given.forEach((key, value) -> values.put(key, constant(value, block)));
      Unit child = design.unit(module, values, block.span(item));
      if (child == null && Identifiers.isReserved(module)) {
        throw block.unsupported(item, "`" + module + "`");
      } else if (child == null) {
        block.findings.warning(VerilogTrap.NO_MODULE, block.file.span(item.moduleName), module);
        block.giveUpOn(item);
        return;
      }
      given.forEach((key, value) -> checkParameter(key, value, child, block));
      if (!block.instances.add(name) || block.symbols.containsKey(name)) {
        block.findings.warning(
            VerilogTrap.DUPLICATE, block.file.span(instance.ID().getSymbol()), name);
      }
      Instances ports = new Instances(instance, child, block);
      block.unit.children.add(
          new Unit.Child(name, child, ports.copies, block.span(instance), ports.pins()));
    }
  }

  private static Constant constant(ExpressionContext node, Block block) {
    Typed typed = new Binder(block).alone(node, Site.Role.OTHER);
    Declarations.requireConstant(typed, block);
    return Constant.of(typed);
  }

  private static void checkParameter(String key, ExpressionContext value, Unit child, Block block) {
    if (!key.matches("\\d{1,9}")) {
      if (child.parameters.stream().noneMatch(parameter -> parameter.name().equals(key))) {
        block.warn(VerilogTrap.PARAMETER, value.getParent(), child.name(), "`" + key + "`");
      }
    } else if (Integer.parseInt(key) >= child.parameters.size()) {
      block.warn(
          VerilogTrap.PARAMETER, value, child.name(), "number " + (Integer.parseInt(key) + 1));
    }
  }

  private List<Unit.Pin> pins() {
    List<String> order = List.copyOf(child.ports.keySet());
    List<ConnectionContext> connections = instance.connections().connection();
    Set<String> named = new HashSet<>();
    Map<String, Unit.Pin> pins = new LinkedHashMap<>();
    ConnectionContext wildcard = null;
    for (int i = 0; i < connections.size(); i++) {
      ConnectionContext connection = connections.get(i);
      if (connection.getChildCount() == 0 || connection.wildcard != null) {
        wildcard = connection.wildcard != null ? connection : wildcard;
        continue;
      }
      String name =
          connection.ID() != null
              ? VerilogFile.name(connection.ID())
              : i < order.size() ? order.get(i) : "number " + (i + 1);
      Symbol port = child.ports.get(name);
      if (port == null || !named.add(name)) {
        String problem = port == null ? "there is no port `%s`" : "port `%s` is connected twice";
        block.warn(VerilogTrap.PORT_MAP, connection, problem.replace("%s", name), child.name());
        block.giveUpOn(connection);
      } else if (connection.expression() != null) {
        ExpressionContext actual = connection.expression();
        Binder binder = new Binder(block);
        pins.put(
            name,
            connect(
                name,
                port,
                port.is("input") ? binder.bind(actual) : binder.target(actual),
                actual));
      } else if (connection.open == null) {
        connectByName(name, port, connection, pins);
      }
    }
    for (Map.Entry<String, Symbol> port : child.ports.entrySet()) {
      if (wildcard != null && !named.contains(port.getKey())) {
        connectByName(port.getKey(), port.getValue(), wildcard, pins);
      } else if (port.getValue().is("input") && !pins.containsKey(port.getKey())) {
        block.findings.warning(
            VerilogTrap.PORT_MAP,
            block.file.span(instance.ID().getSymbol()),
            "input `" + port.getKey() + "` floats",
            child.name());
      }
    }
    return List.copyOf(pins.values());
  }

  /** SystemVerilog's {@code .name} and {@code .*}. */
  private void connectByName(
      String name, Symbol port, ConnectionContext node, Map<String, Unit.Pin> pins) {
    Symbol signal = block.find(name);
    if (signal == null) {
      block.warn(VerilogTrap.IMPLICIT_NET, node, name);
      return;
    }
    Origin.Use use = port.is("input") ? Origin.Use.READ : Origin.Use.WRITTEN;
    pins.put(name, connect(name, port, new Binder(block).whole(signal, use, node), node));
  }

  private Unit.Pin connect(String name, Symbol port, Expression actual, ParserRuleContext node) {
    Binder binder = new Binder(block);
    int wanted = port.type().width();
    Typed typed = binder.type(actual);
    int given = typed.self().width();
    // An array of instances shares out a connection that is as wide as all its ports together.
    if (copies > 1 && given == copies * wanted) {
      return new Unit.Pin(port, typed);
    } else if (port.is("input")) {
      typed = binder.assigned(port.type(), actual, Site.Role.CONNECTED, node);
      int needed = NeededWidth.of(typed, block.unit);
      // A constant that fits is what it says, unless its size is written out.
      boolean adapts =
          actual instanceof Expression.Fill
              || (NeededWidth.countsByValue(typed, block.unit) && needed <= wanted);
      given = adapts || given == wanted ? wanted : needed;
    }
    if (given != wanted) {
      block.warn(VerilogTrap.PORT_WIDTH, node, name, wanted, given);
    }
    return new Unit.Pin(port, typed);
  }
}
