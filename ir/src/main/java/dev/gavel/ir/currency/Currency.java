package dev.gavel.ir.currency;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Maps each set of method ports to its enable and its arguments. Enables start false and arguments
 * undefined; each call ORs itself into the enable and muxes its arguments in. Once every rule has
 * been folded in, this is the wiring of the module's instances. (After Greaves, <i>Further
 * Sub-cycle and Multi-cycle Scheduling support for Bluespec Verilog</i>.)
 */
public final class Currency {
  /** One copy, counted from 0, of one method's ports. */
  public record Terminal(MethodRef method, int copy) {}

  private record Call(Expr activation, List<Expr> arguments) {}

  private final Exprs exprs;
  private final Map<Terminal, List<Call>> calls = new HashMap<>();

  public Currency(Exprs exprs) {
    this.exprs = exprs;
  }

  /** Adds a call that is made when {@code activation} holds. It overrides all earlier calls. */
  public void call(Terminal terminal, Expr activation, List<Expr> arguments) {
    calls
        .computeIfAbsent(terminal, unused -> new ArrayList<>())
        .add(new Call(activation, arguments));
  }

  public boolean isCalled(Terminal terminal) {
    return calls.containsKey(terminal);
  }

  public Expr enable(Terminal terminal) {
    Expr enable = exprs.bool(false);
    for (Call call : calls.getOrDefault(terminal, List.of())) {
      enable = exprs.or(enable, call.activation());
    }
    return enable;
  }

  /** While no call is made this is the first call's argument, which costs no logic. */
  public Expr argument(Terminal terminal, int index, int width) {
    List<Call> made = calls.getOrDefault(terminal, List.of());
    Expr value = exprs.dontCare(width);
    int next = 0;
    while (next < made.size()) {
      boolean isFirst = next == 0;
      Expr argument = made.get(next).arguments().get(index);
      Expr selected = exprs.bool(false);
      while (next < made.size() && made.get(next).arguments().get(index).equals(argument)) {
        selected = exprs.or(selected, made.get(next).activation());
        next++;
      }
      value = isFirst ? argument : exprs.mux(selected, argument, value);
    }
    return value;
  }
}
