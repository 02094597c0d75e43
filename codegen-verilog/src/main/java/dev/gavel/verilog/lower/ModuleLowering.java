package dev.gavel.verilog.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.Parameter;
import dev.gavel.ir.rules.Port;
import dev.gavel.verilog.VerilogOptions;
import dev.gavel.verilog.simplify.SimplifiedNetlist;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Item;
import dev.gavel.verilog.tree.UnaryOperator;
import dev.gavel.verilog.tree.VerilogModule;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Arranges a module: its header, state, rules, outputs, instances, updates and system tasks. */
public final class ModuleLowering {
  /** The primitive whose purpose is that its inputs have wires of known names. */
  private static final String PROBE = "Probe";

  private final Netlist netlist;
  private final VerilogOptions options;
  private final List<Netlist.Net> rules;
  private final WirePlan plan;
  private final SignalNames names;
  private final Wires wires;
  private final InoutWiring inouts;
  private final List<Item> paragraphs = new ArrayList<>();

  private ModuleLowering(SimplifiedNetlist simplified, VerilogOptions options) {
    this.options = options;
    netlist = simplified.netlist();
    rules = simplified.rules();
    Sinks sinks = new Sinks(simplified);
    plan = sinks.plan(netlist.exprs().size());
    names = new SignalNames(netlist, plan, sinks.netNames(), options.removeDollar());
    wires = new Wires(netlist, plan, names, options);
    inouts = new InoutWiring(netlist.inouts(), names);
  }

  /** A module, and what it calls the netlist's signals and cells. */
  public record Result(
      VerilogModule module, Map<String, String> signalNames, Map<String, String> instanceNames) {}

  public static Result run(SimplifiedNetlist simplified, VerilogOptions options) {
    ModuleLowering lowering = new ModuleLowering(simplified, options);
    return new Result(lowering.lower(), lowering.names.ofNets(), lowering.names.ofInstances());
  }

  private VerilogModule lower() {
    RegisterLowering registers = new RegisterLowering(netlist.registers(), wires, names);
    registers.declare(paragraphs);
    declareCellOutputs();
    RuleLowering.run(rules, wires, paragraphs);
    for (Netlist.Net net : netlist.nets()) {
      wires.declareNet(net.name());
    }
    wires.endParagraph("Methods and inlined state", paragraphs);
    for (Netlist.Output output : netlist.outputs()) {
      wires.add(new Item.ContinuousAssignment(output.name(), wires.use(output.value())));
    }
    wires.endParagraph("Outputs", paragraphs);
    // In bsc's order, which decides the order of simultaneous tasks in some simulators.
    Map<String, Netlist.Cell> cells = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Netlist.Cell cell : netlist.cells()) {
      cells.put(names.ofInstance(cell.name()), cell);
    }
    for (Netlist.Cell cell : cells.values()) {
      instantiate(cell);
    }
    registers.update(paragraphs);

    List<Item> simulation = new ArrayList<>();
    registers.initialize(simulation);
    TimeReadings times = new TimeReadings(netlist.taskBlocks(), wires::isDeclared);
    for (Netlist.TaskBlock block : netlist.taskBlocks()) {
      new TaskProcesses(plan, wires, names, times, options).write(block, netlist, simulation);
    }
    if (!simulation.isEmpty()) {
      paragraphs.add(new Item.SimulationOnly(simulation));
    }
    if (!wires.foreign().imports().isEmpty()) {
      paragraphs.add(0, new Item.Paragraph(wires.foreign().imports()));
    }
    return new VerilogModule(
        netlist.name(),
        netlist.comments(),
        parameters(),
        ports(),
        inouts.aliases(),
        paragraphs,
        names.usesLaterKeywords());
  }

  private List<Item.Declaration> parameters() {
    List<Item.Declaration> parameters = new ArrayList<>();
    for (Parameter parameter : netlist.parameters()) {
      Expression zero =
          switch (parameter.sort()) {
            case BITS -> Literals.bits(parameter.width(), BigInteger.ZERO);
            case STRING -> Literals.text("");
            case REAL -> Literals.real(0);
          };
      parameters.add(
          new Item.Declaration(Item.Kind.PARAMETER, parameter.name(), parameter.width(), zero));
    }
    return parameters;
  }

  private List<Item.Declaration> ports() {
    List<Item.Declaration> ports = new ArrayList<>();
    for (Port input : netlist.inputs()) {
      ports.add(new Item.Declaration(Item.Kind.INPUT, input.name(), input.width()));
    }
    for (Netlist.Output output : netlist.outputs()) {
      ports.add(new Item.Declaration(Item.Kind.OUTPUT, output.name(), output.value().width()));
    }
    ports.addAll(inouts.ports());
    return ports;
  }

  private void declareCellOutputs() {
    for (Netlist.Cell cell : netlist.cells()) {
      for (Netlist.CellOutput output : cell.outputs()) {
        wires.add(new Item.Declaration(Item.Kind.WIRE, names.ofNet(output.net()), output.width()));
      }
    }
    inouts.wires().forEach(wires::add);
    wires.endParagraph("Outputs of submodules", paragraphs);
  }

  private void instantiate(Netlist.Cell cell) {
    List<Item.Connection> parameters = inputs(cell.parameters());
    List<Item.Connection> ports = inputs(cell.inputs());
    if (cell.module().equals(PROBE)) {
      ports.replaceAll(port -> throughOwnWire(cell, port));
    }
    for (String reset : cell.idleResets()) {
      Expression idle = new Expression.Unary(UnaryOperator.NOT, Expression.Macro.RESET_VALUE);
      ports.add(new Item.Connection(reset, 1, false, idle));
    }
    for (Netlist.CellOutput output : cell.outputs()) {
      Expression net = new Expression.Name(names.ofNet(output.net()));
      ports.add(new Item.Connection(output.port(), output.width(), true, net));
    }
    ports.addAll(inouts.pinsOf(cell.name()));
    wires.comment(cell.comments());
    wires.add(new Item.Instance(cell.module(), names.ofInstance(cell.name()), parameters, ports));
    wires.endParagraph("", paragraphs);
  }

  private Item.Connection throughOwnWire(Netlist.Cell cell, Item.Connection port) {
    String wanted = cell.name() + "$" + port.name();
    if (port.value() instanceof Expression.Name wire
        && wire.name().replace('$', '_').equals(wanted.replace('$', '_'))) {
      return port;
    }
    String name = names.fresh(wanted);
    wires.add(new Item.Declaration(Item.Kind.WIRE, name, port.width(), port.value()));
    return new Item.Connection(port.name(), port.width(), false, new Expression.Name(name));
  }

  private List<Item.Connection> inputs(List<Netlist.Connection> connections) {
    List<Item.Connection> lowered = new ArrayList<>();
    for (Netlist.Connection connection : connections) {
      Expr value = connection.value();
      lowered.add(new Item.Connection(connection.name(), value.width(), false, wires.use(value)));
    }
    return lowered;
  }
}
