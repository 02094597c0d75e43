package dev.gavel.verilog.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.verilog.tree.Item;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Lists the signals that a term's definition reads, for Verilog-1995, which lacks {@code @*}. */
final class Sensitivity {
  private Sensitivity() {}

  static List<Item.Event> of(Expr term, WirePlan plan, Function<Expr, String> nameOf) {
    Set<Expr> signals = new LinkedHashSet<>();
    collect(term, plan, signals);
    return signals.stream().map(nameOf).map(name -> new Item.Event(Item.Edge.ANY, name)).toList();
  }

  private static void collect(Expr term, WirePlan plan, Set<Expr> signals) {
    for (Expr operand : plan.writtenOperands(term)) {
      if (plan.isStatic(operand)) {
        continue;
      }
      if (WirePlan.isSignal(operand) || plan.isNamed(operand)) {
        signals.add(operand);
      } else {
        collect(operand, plan, signals);
      }
    }
  }
}
