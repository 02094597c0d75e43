package dev.gavel.verilog.simplify;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.expr.Rewriter;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.verilog.VerilogOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Replaces nets by their values, so that constants fold and equal terms merge across them, and
 * settles the value of each {@code ?}. Rules' firing signals stay: they make the Verilog legible.
 */
public final class NetInliner {
  private final Netlist netlist;
  private final VerilogOptions options;
  private final Exprs exprs;
  private final Map<String, Netlist.Net> nets = new HashMap<>();
  private final Rewriter rewriter;

  private NetInliner(Netlist netlist, VerilogOptions options) {
    this.netlist = netlist;
    this.options = options;
    exprs = netlist.exprs();
    rewriter = new Rewriter(exprs, this::step);
    for (Netlist.Net net : netlist.nets()) {
      nets.put(net.name(), net);
    }
  }

  public static SimplifiedNetlist run(Netlist netlist, VerilogOptions options) {
    return new NetInliner(netlist, options).run();
  }

  private SimplifiedNetlist run() {
    List<Netlist.Net> kept = new ArrayList<>();
    List<Netlist.Net> rules = new ArrayList<>();
    Set<String> wanted = new HashSet<>();
    Map<Expr, List<String>> netNames = new HashMap<>();
    for (Netlist.Net net : netlist.nets()) {
      Expr value = inline(net.value());
      Netlist.Net simpler =
          new Netlist.Net(net.name(), value, net.role(), net.span(), net.comments());
      if (isWanted(net)) {
        wanted.add(net.name());
      }
      if (isWanted(net) || staysNamed(net, value)) {
        kept.add(simpler);
      } else if (net.role() != Netlist.Role.CAN_FIRE) {
        netNames.computeIfAbsent(value, unused -> new ArrayList<>()).add(net.name());
      }
      if (net.rule() != null) {
        rules.add(simpler);
      }
    }
    Netlist inlined =
        new Netlist(
            netlist.name(),
            netlist.span(),
            exprs,
            netlist.parameters(),
            netlist.inputs(),
            outputs(),
            kept,
            registers(),
            cells(),
            taskBlocks(),
            netlist.inouts(),
            netlist.foreignFunctions(),
            netlist.comments());
    return new SimplifiedNetlist(DeadLogic.withoutUnreadNets(inlined, wanted), netNames, rules);
  }

  private Expr inline(Expr expr) {
    return rewriter.rewrite(expr);
  }

  private Expr step(Expr expr) {
    if (expr.op() == Op.DONT_CARE) {
      return switch (options.unspecified()) {
        case ALTERNATING -> exprs.constant(expr.width(), BitVectors.dontCarePattern(expr.width()));
        case ZEROS -> exprs.zero(expr.width());
        case ONES -> exprs.constant(expr.width(), -1);
        case UNKNOWN, FLOATING -> expr;
      };
    }
    Netlist.Net net = expr.op() == Op.NET ? nets.get(expr.name()) : null;
    if (net == null) {
      Expr simpler = RedundantTests.remove(exprs, RepeatedArms.join(exprs, expr));
      return options.verilog95() ? SignedOperators.expand(exprs, simpler) : simpler;
    }
    Expr value = inline(net.value());
    // Tasks must see what hangs on a task's result, to compute it afresh between two calls.
    return staysNamed(net, value) && !value.usesActionResult() ? expr : value;
  }

  /** Whether the user asked to see this net, even if nothing reads it. */
  private boolean isWanted(Netlist.Net net) {
    boolean fires = net.role() == Netlist.Role.CAN_FIRE || net.role() == Netlist.Role.WILL_FIRE;
    return (fires && options.keepFires())
        || (net.role() == Netlist.Role.PORT && options.keepInlinedBoundaries())
        || !net.comments().isEmpty();
  }

  private boolean staysNamed(Netlist.Net net, Expr value) {
    if (value.isConstant() || value.op() == Op.DONT_CARE) {
      return false;
    }
    return isWanted(net) || (net.role() == Netlist.Role.WILL_FIRE && value.op() != Op.INPUT);
  }

  private List<Netlist.Output> outputs() {
    List<Netlist.Output> outputs = new ArrayList<>();
    for (Netlist.Output output : netlist.outputs()) {
      outputs.add(new Netlist.Output(output.name(), inline(output.value())));
    }
    return outputs;
  }

  private List<Netlist.Register> registers() {
    List<Netlist.Register> registers = new ArrayList<>();
    for (Netlist.Register register : netlist.registers()) {
      Netlist.Reset reset = register.reset();
      registers.add(
          new Netlist.Register(
              register.name(),
              inline(register.clock()),
              reset == null
                  ? null
                  : new Netlist.Reset(
                      inline(reset.signal()), inline(reset.value()), reset.asynchronous()),
              inline(register.enable()),
              inline(register.next()),
              register.span(),
              register.comments()));
    }
    return registers;
  }

  private List<Netlist.Cell> cells() {
    List<Netlist.Cell> cells = new ArrayList<>();
    for (Netlist.Cell cell : netlist.cells()) {
      cells.add(
          new Netlist.Cell(
              cell.name(),
              cell.module(),
              connections(cell.parameters()),
              connections(cell.inputs()),
              cell.idleResets(),
              cell.outputs(),
              cell.span(),
              cell.comments()));
    }
    return cells;
  }

  private List<Netlist.Connection> connections(List<Netlist.Connection> connections) {
    List<Netlist.Connection> inlined = new ArrayList<>();
    for (Netlist.Connection connection : connections) {
      inlined.add(new Netlist.Connection(connection.name(), inline(connection.value())));
    }
    return inlined;
  }

  private List<Netlist.TaskBlock> taskBlocks() {
    List<Netlist.TaskBlock> blocks = new ArrayList<>();
    for (Netlist.TaskBlock block : netlist.taskBlocks()) {
      List<Netlist.GuardedTask> tasks = new ArrayList<>();
      Expr clock = clockOf(block);
      for (Netlist.GuardedTask guarded : block.tasks()) {
        Expr condition = inline(guarded.condition());
        if (!condition.isFalse() && !clock.isConstant()) {
          List<Expr> resets = rewriter.rewrite(guarded.resets());
          tasks.add(new Netlist.GuardedTask(condition, resets, task(guarded.task())));
        }
      }
      if (!tasks.isEmpty()) {
        blocks.add(new Netlist.TaskBlock(clock, List.of(), tasks));
      }
    }
    return blocks;
  }

  /** Gated relatives fall at the same time but not in the same step: joined, they fall once. */
  private Expr clockOf(Netlist.TaskBlock block) {
    return exprs.or(inline(block.clock()), exprs.anyOf(rewriter.rewrite(block.otherClocks())));
  }

  private SystemTask task(SystemTask task) {
    List<SystemTask.Argument> arguments = new ArrayList<>();
    for (SystemTask.Argument argument : task.arguments()) {
      arguments.add(new SystemTask.Argument(inline(argument.value()), argument.signed()));
    }
    return new SystemTask(task.name(), arguments, task.result(), task.span());
  }
}
