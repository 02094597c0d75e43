package dev.gavel.frontend.boundary;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.SystemTask;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Finds the {@link Wires} of expressions and actions, visiting each shared part once. */
public final class WireFinder {
  private final Map<String, Child> children;
  private final Map<Expr, Wires> ofExpr = new HashMap<>();
  private final IdentityHashMap<Action, Wires> ofAction = new IdentityHashMap<>();

  WireFinder(Map<String, Child> children) {
    this.children = children;
  }

  /** Says what an input port of the module belongs to. */
  void declare(Expr input, Wires wires) {
    ofExpr.put(input, wires);
  }

  public Wires of(Expr expr) {
    Wires wires = ofExpr.get(expr);
    if (wires == null) {
      Wires own =
          switch (expr.op()) {
            case CALL, RESULT, READY -> of(expr.method());
            default -> Wires.NONE;
          };
      wires = withAll(own, expr.operands());
      ofExpr.put(expr, wires);
    }
    return wires;
  }

  public Wires of(Action action) {
    Wires wires = ofAction.get(action);
    if (wires == null) {
      wires = search(action);
      ofAction.put(action, wires);
    }
    return wires;
  }

  private Wires search(Action action) {
    if (action instanceof Action.Call call) {
      return withAll(of(call.method()), call.arguments());
    } else if (action instanceof Action.If choice) {
      return of(choice.condition()).and(of(choice.ifTrue())).and(of(choice.ifFalse()));
    } else if (action instanceof Action.Select choice) {
      return of(choice.index()).and(ofAll(choice.arms())).and(of(choice.outOfRange()));
    } else if (action instanceof Action.Block block) {
      return ofAll(block.parts());
    }
    Wires wires = Wires.NONE;
    for (SystemTask.Argument argument : ((Action.Task) action).task().arguments()) {
      wires = wires.and(of(argument.value()));
    }
    return wires;
  }

  private Wires ofAll(List<Action> actions) {
    Wires wires = Wires.NONE;
    for (Action action : actions) {
      wires = wires.and(of(action));
    }
    return wires;
  }

  private Wires withAll(Wires start, List<Expr> exprs) {
    Wires wires = start;
    for (Expr expr : exprs) {
      wires = wires.and(of(expr));
    }
    return wires;
  }

  private Wires of(MethodRef method) {
    Child child = children.get(method.instance());
    return child == null ? Wires.NONE : child.wiresOf(method.method());
  }
}
