package dev.gavel.verilog.simplify;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.SystemTask;
import java.util.ArrayList;
import java.util.List;

/** The expressions that each part of a netlist reads. */
public final class Reads {
  private Reads() {}

  public static List<Expr> of(Netlist.Register register) {
    Netlist.Reset reset = register.reset();
    return reset == null
        ? List.of(register.clock(), register.enable(), register.next())
        : List.of(
            register.clock(), register.enable(), register.next(), reset.signal(), reset.value());
  }

  public static List<Expr> of(Netlist.Cell cell) {
    List<Expr> reads = new ArrayList<>();
    for (Netlist.Connection parameter : cell.parameters()) {
      reads.add(parameter.value());
    }
    for (Netlist.Connection input : cell.inputs()) {
      reads.add(input.value());
    }
    return reads;
  }

  public static List<Expr> of(Netlist.GuardedTask guarded) {
    List<Expr> reads = new ArrayList<>(guarded.resets());
    reads.add(guarded.condition());
    for (SystemTask.Argument argument : guarded.task().arguments()) {
      reads.add(argument.value());
    }
    return reads;
  }
}
