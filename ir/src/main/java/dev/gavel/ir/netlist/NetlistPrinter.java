package dev.gavel.ir.netlist;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.ExprPrinter;
import dev.gavel.ir.rules.Port;
import java.util.stream.Collectors;

/** Prints a netlist, for {@code --dump=netlist}. */
public final class NetlistPrinter {
  private final StringBuilder text = new StringBuilder();
  private final ExprPrinter exprs = new ExprPrinter();

  private NetlistPrinter() {}

  public static String print(Netlist netlist) {
    return new NetlistPrinter().module(netlist);
  }

  private String module(Netlist netlist) {
    line(0, "netlist " + netlist.name());
    for (Port input : netlist.inputs()) {
      line(1, "input " + input.name() + " : " + input.width());
    }
    for (Netlist.Output output : netlist.outputs()) {
      line(1, "output " + output.name() + " = " + exprs.print(output.value()));
    }
    for (Netlist.Net net : netlist.nets()) {
      line(1, "net " + net.name() + " = " + exprs.print(net.value()));
    }
    netlist.registers().forEach(this::register);
    netlist.cells().forEach(this::cell);
    netlist.taskBlocks().forEach(this::tasks);
    exprs.definitions().forEach(definition -> line(1, definition));
    return text.toString();
  }

  private void register(Netlist.Register register) {
    line(1, "register " + register.name() + " : " + register.width() + " @ " + register.clock());
    Netlist.Reset reset = register.reset();
    if (reset != null) {
      String kind = reset.asynchronous() ? "asynchronous reset " : "reset ";
      line(2, kind + exprs.print(reset.signal()) + " to " + exprs.print(reset.value()));
    }
    line(2, "if " + exprs.print(register.enable()) + " then " + exprs.print(register.next()));
  }

  private void cell(Netlist.Cell cell) {
    line(1, "cell " + cell.name() + " : " + cell.module());
    for (Netlist.Connection parameter : cell.parameters()) {
      line(2, "#" + parameter.name() + " = " + exprs.print(parameter.value()));
    }
    for (Netlist.Connection input : cell.inputs()) {
      line(2, input.name() + " <- " + exprs.print(input.value()));
    }
    for (Netlist.CellOutput output : cell.outputs()) {
      line(2, output.port() + " -> " + output.net());
    }
  }

  private void tasks(Netlist.TaskBlock block) {
    line(1, "tasks @ " + block.clock());
    for (Netlist.GuardedTask guarded : block.tasks()) {
      Expr result = guarded.task().result();
      String call =
          guarded.task().arguments().stream()
              .map(argument -> exprs.print(argument.value()))
              .collect(Collectors.joining(", ", guarded.task().name() + "(", ")"));
      String target = result == null ? "" : result + " <- ";
      line(2, "if " + exprs.print(guarded.condition()) + " then " + target + call);
    }
  }

  private void line(int depth, String content) {
    text.append("  ".repeat(depth)).append(content).append('\n');
  }
}
