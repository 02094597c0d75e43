package dev.gavel.verilog.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.verilog.VerilogOptions;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Item;
import dev.gavel.verilog.tree.Statement;
import dev.gavel.verilog.tree.UnaryOperator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the processes that run system tasks on the falling clock edge.
 *
 * <p>Nearly always there is one for each clock. Otherwise each stage ends by toggling a variable
 * that starts the next. That takes a nonblocking assignment, which Verilog performs only once all
 * wires have settled; unlike {@code #0}, it needs no timing support from the simulator.
 */
final class TaskProcesses {
  private final WirePlan plan;
  private final Wires wires;
  private final SignalNames names;
  private final TimeReadings times;
  private final VerilogOptions options;

  TaskProcesses(
      WirePlan plan, Wires wires, SignalNames names, TimeReadings times, VerilogOptions options) {
    this.times = times;
    this.plan = plan;
    this.wires = wires;
    this.names = names;
    this.options = options;
  }

  void write(Netlist.TaskBlock block, Netlist netlist, List<Item> paragraphs) {
    List<List<Netlist.GuardedTask>> stages = TaskStages.of(block, netlist);
    List<String> waivers = waivers(block, netlist);
    Item.Event start = new Item.Event(Item.Edge.FALLING, wires.nameOf(block.clock()));
    String heading = "System tasks see the values that the next rising edge commits.";
    List<Statement> body = new ArrayList<>(List.of(new Statement.Yield()));
    for (int i = 0; i < stages.size() - 1; i++) {
      body.addAll(TaskLowering.run(stages.get(i), plan, wires, names, times, options));
      Expression.Name done = toggle("tasks_done");
      Expression.Name resumed = toggle("tasks_resumed");
      String due = names.fresh("tasks_due");
      Expression differ = new Expression.Binary(BinaryOperator.NOT_EQUAL, done, resumed);
      wires.add(new Item.Declaration(Item.Kind.WIRE, due, 1, differ));
      body.add(flip(done));
      wires.add(process(start, body, waivers));
      wires.endParagraph(heading, paragraphs);

      start = new Item.Event(Item.Edge.RISING, due);
      heading = "These tasks wait for earlier results to pass through a submodule.";
      body.clear();
      body.add(flip(resumed));
    }
    body.addAll(
        TaskLowering.run(stages.get(stages.size() - 1), plan, wires, names, times, options));
    wires.add(process(start, body, waivers));
    wires.endParagraph(heading, paragraphs);
  }

  /** Two of Verilator's rules for flip-flops do not suit a process that is never synthesized. */
  private List<String> waivers(Netlist.TaskBlock block, Netlist netlist) {
    List<String> waivers = new ArrayList<>();
    for (Netlist.GuardedTask guarded : block.tasks()) {
      Expr result = guarded.task().result();
      if ((result != null && !times.needsNoVariable(result))
          || !guarded.task().name().startsWith("$")) {
        waivers.add("BLKSEQ");
        break;
      }
    }
    for (Netlist.Register register : netlist.registers()) {
      if (register.reset() != null && register.reset().asynchronous()) {
        waivers.add("SYNCASYNCNET");
        break;
      }
    }
    return waivers;
  }

  private static Item process(Item.Event start, List<Statement> body, List<String> waivers) {
    Item process = new Item.Always(List.of(start), List.copyOf(body));
    for (String warning : waivers) {
      process = new Item.Waived(warning, process);
    }
    return process;
  }

  private Expression.Name toggle(String wanted) {
    String name = names.fresh(wanted);
    wires.add(new Item.Declaration(Item.Kind.REG, name, 1));
    Statement clear = new Statement.Assignment(name, Literals.bits(1, BigInteger.ZERO), true);
    wires.add(new Item.Initial(List.of(clear), false));
    return new Expression.Name(name);
  }

  private static Statement flip(Expression.Name toggle) {
    return new Statement.Assignment(
        toggle.name(), new Expression.Unary(UnaryOperator.NOT, toggle), false);
  }
}
