package dev.gavel.scheduler.prepare;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Action;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Drops the branches that a constant rules out, and the choices between doing nothing. */
final class PruneActions {
  private final UnaryOperator<Expr> simplify;

  private PruneActions(UnaryOperator<Expr> simplify) {
    this.simplify = simplify;
  }

  /** {@code simplify} is applied to each condition first. */
  static Action prune(Action action, UnaryOperator<Expr> simplify) {
    return new PruneActions(simplify).prune(action);
  }

  private Action prune(Action action) {
    if (action instanceof Action.Block block) {
      return Action.all(prune(block.parts()));
    }
    if (action instanceof Action.If choice) {
      Expr condition = simplify.apply(choice.condition());
      if (condition.isConstant() || condition.isDontCare()) {
        return prune(condition.isTrue() ? choice.ifTrue() : choice.ifFalse());
      }
      Action ifTrue = prune(choice.ifTrue());
      Action ifFalse = prune(choice.ifFalse());
      return ifTrue.isEmpty() && ifFalse.isEmpty()
          ? Action.NONE
          : new Action.If(condition, ifTrue, ifFalse, choice.split());
    }
    if (action instanceof Action.Select choice) {
      List<Action> arms = prune(choice.arms());
      Action outOfRange = prune(choice.outOfRange());
      return outOfRange.isEmpty() && Action.all(arms).isEmpty()
          ? Action.NONE
          : new Action.Select(choice.index(), arms, outOfRange, choice.split());
    }
    return action;
  }

  private List<Action> prune(List<Action> actions) {
    List<Action> pruned = new ArrayList<>();
    for (Action action : actions) {
      pruned.add(prune(action));
    }
    return pruned;
  }
}
