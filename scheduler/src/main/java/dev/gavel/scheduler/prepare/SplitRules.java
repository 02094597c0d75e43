package dev.gavel.scheduler.prepare;

import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Branch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Lists a module's activities, making one of each arm of the choices that are to be split. */
public final class SplitRules {
  /** Choices in sequence multiply, so a modest rule can ask for more than any memory holds. */
  private static final int MOST_PIECES = 1 << 16;

  private record Piece(String suffix, Expr condition, Action body) {}

  private final Exprs exprs;
  private final boolean splitByDefault;
  private final Activity whole;

  private SplitRules(Exprs exprs, boolean splitByDefault, Activity whole) {
    this.exprs = exprs;
    this.splitByDefault = splitByDefault;
    this.whole = whole;
  }

  public static List<Activity> run(RuleModule module, boolean splitByDefault) {
    Exprs exprs = module.exprs();
    List<Activity> activities = new ArrayList<>();
    for (Activity whole : Activity.allOf(module)) {
      SplitRules splitter = new SplitRules(exprs, splitByDefault, whole);
      for (Piece piece :
          splitter.split(PruneActions.prune(whole.body(), UnaryOperator.identity()))) {
        SimplifyGuard simplifier =
            new SimplifyGuard(exprs.and(whole.guard(), piece.condition()), exprs);
        // A parent may call an always-enabled method although it is not ready.
        Action body =
            whole.isMethod()
                ? piece.body()
                : PruneActions.prune(piece.body(), simplifier::simplify);
        activities.add(whole.piece(piece.suffix(), piece.condition(), simplifier.guard(), body));
      }
    }
    return activities;
  }

  private List<Piece> split(Action action) {
    if (!hasSplit(action)) {
      return List.of(new Piece("", exprs.bool(true), action));
    }
    if (action instanceof Action.Block block) {
      return combinations(block.parts(), Action::all);
    }
    if (isSplit(action)) {
      List<Piece> pieces = new ArrayList<>();
      for (Branch branch : Branch.of(action, exprs)) {
        for (Piece inner : split(branch.action())) {
          Expr condition = exprs.and(branch.condition(), inner.condition());
          pieces.add(new Piece(branch.suffix() + inner.suffix(), condition, inner.body()));
        }
      }
      return pieces;
    }
    return combinations(children(action), arms -> withArms(action, arms));
  }

  /** Splits each of {@code parts}, and rebuilds their parent from every choice of pieces. */
  private List<Piece> combinations(List<Action> parts, Function<List<Action>, Action> rebuild) {
    List<List<Piece>> choices = new ArrayList<>();
    for (Action part : parts) {
      choices.add(split(part));
    }
    List<Piece> pieces = new ArrayList<>();
    combine(
        choices, new ArrayList<>(), new Piece("", exprs.bool(true), Action.NONE), rebuild, pieces);
    return pieces;
  }

  private void combine(
      List<List<Piece>> choices,
      List<Action> chosen,
      Piece soFar,
      Function<List<Action>, Action> rebuild,
      List<Piece> pieces) {
    if (soFar.condition().isFalse()) {
      return;
    }
    if (chosen.size() == choices.size()) {
      if (pieces.size() == MOST_PIECES) {
        throw ScheduleFault.TOO_MANY_PIECES.error(whole.span(), whole, MOST_PIECES);
      }
      Action body =
          PruneActions.prune(rebuild.apply(List.copyOf(chosen)), UnaryOperator.identity());
      pieces.add(new Piece(soFar.suffix(), soFar.condition(), body));
      return;
    }
    for (Piece next : choices.get(chosen.size())) {
      chosen.add(next.body());
      Expr condition = exprs.and(soFar.condition(), next.condition());
      Piece longer = new Piece(soFar.suffix() + next.suffix(), condition, Action.NONE);
      combine(choices, chosen, longer, rebuild, pieces);
      chosen.remove(chosen.size() - 1);
    }
  }

  private boolean hasSplit(Action action) {
    if (isSplit(action)) {
      return true;
    }
    for (Action child : children(action)) {
      if (hasSplit(child)) {
        return true;
      }
    }
    return false;
  }

  private boolean isSplit(Action action) {
    if (action instanceof Action.If choice) {
      return isSplit(choice.split(), choice.condition());
    }
    return action instanceof Action.Select choice && isSplit(choice.split(), choice.index());
  }

  /** A guard cannot depend on what is known only once the activity fires. */
  private boolean isSplit(Action.Split mark, Expr selector) {
    boolean wanted = mark == Action.Split.DEFAULT ? splitByDefault : mark == Action.Split.ALWAYS;
    return wanted && !selector.usesActionResult() && !selector.usesArgument();
  }

  private static List<Action> children(Action action) {
    if (action instanceof Action.If choice) {
      return List.of(choice.ifTrue(), choice.ifFalse());
    }
    if (action instanceof Action.Select choice) {
      List<Action> arms = new ArrayList<>(choice.arms());
      arms.add(choice.outOfRange());
      return arms;
    }
    return action instanceof Action.Block block ? block.parts() : List.of();
  }

  private static Action withArms(Action action, List<Action> arms) {
    if (action instanceof Action.If choice) {
      return new Action.If(choice.condition(), arms.get(0), arms.get(1), choice.split());
    }
    Action.Select choice = (Action.Select) action;
    int last = arms.size() - 1;
    return new Action.Select(choice.index(), arms.subList(0, last), arms.get(last), choice.split());
  }
}
