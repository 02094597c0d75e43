package dev.gavel.ir.currency;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.expr.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Maps each set of method ports to its enable and its arguments. Enables start false and arguments
 * undefined; each call ORs itself into the enable and muxes its arguments in. Once every rule has
 * been folded in, this is the wiring of the module's instances. (After Greaves, <i>Further
 * Sub-cycle and Multi-cycle Scheduling support for Bluespec Verilog</i>.)
 */
public final class Currency {
  /** Among fewer values than this, a chain of multiplexers is as small as a one-hot one. */
  private static final int FEWEST_ONE_HOT = 4;

  /** Each call of a run is compared with all the others, so runs are kept short. */
  private static final int LONGEST_RUN = 64;

  /** One copy, counted from 0, of one method's ports. */
  public record Terminal(MethodRef method, int copy) {}

  /** Says which callers the circuit itself keeps apart. */
  public interface Exclusion {
    boolean neverTogether(int caller, int other);
  }

  private record Call(int caller, Expr activation, List<Expr> arguments) {}

  private final Exprs exprs;
  private final Exclusion exclusion;
  private final Map<Terminal, List<Call>> calls = new HashMap<>();

  public Currency(Exprs exprs, Exclusion exclusion) {
    this.exprs = exprs;
    this.exclusion = exclusion;
  }

  /** Adds a call that is made when {@code activation} holds. It overrides all earlier calls. */
  public void call(Terminal terminal, int caller, Expr activation, List<Expr> arguments) {
    calls
        .computeIfAbsent(terminal, unused -> new ArrayList<>())
        .add(new Call(caller, activation, arguments));
  }

  public boolean isCalled(Terminal terminal) {
    return calls.containsKey(terminal);
  }

  public Expr enable(Terminal terminal) {
    return anyMade(calls.getOrDefault(terminal, List.of()));
  }

  /** While no call is made, this is whatever costs no logic: the first call's argument, or zero. */
  public Expr argument(Terminal terminal, int index, int width) {
    List<Call> made = calls.getOrDefault(terminal, List.of());
    Expr value = null;
    int start = 0;
    while (start < made.size()) {
      int end = start + 1;
      while (end < made.size() && canJoin(made.get(end), made.subList(start, end), index)) {
        end++;
      }
      value = fold(made.subList(start, end), index, value);
      start = end;
    }
    return value == null ? exprs.dontCare(width) : value;
  }

  /** In a run, any two calls that can be made together pass the same value. */
  private boolean canJoin(Call call, List<Call> run, int index) {
    if (run.size() == LONGEST_RUN) {
      return false;
    }
    for (Call other : run) {
      if (!other.arguments().get(index).equals(call.arguments().get(index))
          && !exclusion.neverTogether(call.caller(), other.caller())) {
        return false;
      }
    }
    return true;
  }

  /** Lets a run override the {@code earlier} value, if there is one. */
  private Expr fold(List<Call> run, int index, @Nullable Expr earlier) {
    Map<Expr, Expr> selectors = new LinkedHashMap<>();
    for (Call call : run) {
      selectors.merge(call.arguments().get(index), call.activation(), exprs::or);
    }
    if (selectors.size() >= FEWEST_ONE_HOT) {
      Expr chosen = oneHot(selectors, run.get(0).arguments().get(index).width());
      return earlier == null ? chosen : exprs.mux(anyMade(run), chosen, earlier);
    }
    Expr value = earlier;
    for (Map.Entry<Expr, Expr> choice : selectors.entrySet()) {
      value =
          value == null ? choice.getKey() : exprs.mux(choice.getValue(), choice.getKey(), value);
    }
    return Objects.requireNonNull(value);
  }

  private Expr oneHot(Map<Expr, Expr> selectors, int width) {
    Expr any = exprs.zero(width);
    for (Map.Entry<Expr, Expr> choice : selectors.entrySet()) {
      if (width == 1) {
        any = exprs.or(any, exprs.and(choice.getValue(), choice.getKey()));
      } else {
        any =
            exprs.binary(
                Op.OR,
                any,
                exprs.binary(Op.AND, exprs.signExtend(choice.getValue(), width), choice.getKey()));
      }
    }
    return any;
  }

  private Expr anyMade(List<Call> some) {
    Expr any = exprs.bool(false);
    for (Call call : some) {
      any = exprs.or(any, call.activation());
    }
    return any;
  }
}
