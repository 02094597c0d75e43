package dev.gavel.verilog;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.ForeignFunction;
import dev.gavel.ir.rules.InoutNet;
import dev.gavel.ir.rules.Parameter;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the netlist of a module {@code mkTest} with a clock and a reset. */
final class NetlistBuilder {
  final Exprs exprs = new Exprs();
  final List<Parameter> parameters = new ArrayList<>();
  final List<Netlist.Cell> cells = new ArrayList<>();
  final List<InoutNet> inouts = new ArrayList<>();
  final List<ForeignFunction> foreignFunctions = new ArrayList<>();
  final List<String> comments = new ArrayList<>();
  private final List<Port> inputs = new ArrayList<>();
  private final List<Netlist.Output> outputs = new ArrayList<>();
  private final List<Netlist.Net> nets = new ArrayList<>();
  private final List<Netlist.Register> registers = new ArrayList<>();
  private final List<Netlist.GuardedTask> tasks = new ArrayList<>();
  final Expr clock = input("CLK", 1);
  final Expr reset = input("RST_N", 1);

  Expr input(String name, int width) {
    inputs.add(new Port(name, width));
    return exprs.input(name, width);
  }

  void output(String name, Expr value) {
    outputs.add(new Netlist.Output(name, value));
  }

  Expr net(String name, Netlist.Role role, Expr value) {
    nets.add(new Netlist.Net(name, value, role, Span.NONE, List.of()));
    return exprs.net(name, value.width());
  }

  void register(String name, Netlist.@Nullable Reset toReset, Expr enable, Expr next) {
    registers.add(new Netlist.Register(name, clock, toReset, enable, next, Span.NONE, List.of()));
  }

  void task(String name, @Nullable Expr result, Expr... arguments) {
    List<SystemTask.Argument> unsigned =
        Stream.of(arguments).map(value -> new SystemTask.Argument(value, false)).toList();
    SystemTask task = new SystemTask(name, unsigned, result, Span.NONE);
    tasks.add(new Netlist.GuardedTask(exprs.bool(true), List.of(reset), task));
  }

  String emit() {
    return emit(VerilogOptions.DEFAULT).text();
  }

  EmittedModule emit(VerilogOptions options) {
    List<Netlist.TaskBlock> blocks = List.of(new Netlist.TaskBlock(clock, List.of(), tasks));
    return VerilogBackend.emit(
        new Netlist(
            "mkTest",
            Span.NONE,
            exprs,
            parameters,
            inputs,
            outputs,
            nets,
            registers,
            cells,
            blocks,
            inouts,
            foreignFunctions,
            comments),
        options);
  }
}
