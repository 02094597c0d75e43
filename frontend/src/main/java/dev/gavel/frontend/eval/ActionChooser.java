package dev.gavel.frontend.eval;

import dev.gavel.ir.rules.Action;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs choices between actions. A loop that extends an action under a condition puts the earlier
 * choice in both arms of the next, so each is run once, and what all arms share is done outside
 * them.
 */
final class ActionChooser {
  /** What running a choice gave, for the split marks under which it ran. */
  record Outcome(
      List<Action> actions, Readiness readiness, Thunk result, List<Action.Split> marks) {}

  private ActionChooser() {}

  static Thunk run(Evaluator evaluator, ChoiceValue choice, Effects effects) {
    Outcome outcome = effects.outcomes().get(choice);
    if (outcome == null || !outcome.marks().equals(effects.marks())) {
      int resultsBefore = effects.resultCount();
      outcome = runArms(evaluator, choice, effects);
      // Each run of a task with a result needs a variable of its own.
      if (effects.resultCount() == resultsBefore) {
        effects.outcomes().put(choice, outcome);
      }
    }
    evaluator.require(outcome.readiness());
    for (Action action : outcome.actions()) {
      effects.add(action);
    }
    return outcome.result();
  }

  private static Outcome runArms(Evaluator evaluator, ChoiceValue choice, Effects effects) {
    List<List<Action>> arms = new ArrayList<>(choice.size());
    Thunk[] results = new Thunk[choice.size()];
    Readiness[] readiness = new Readiness[choice.size()];

    for (int i = 0; i < results.length; i++) {
      Effects arm = effects.arm();
      Readiness outer = evaluator.openScope();
      results[i] = evaluator.run(choice.option(i), arm);
      readiness[i] = evaluator.closeScope(outer);
      arms.add(arm.actions());
    }
    SharedEnds<Action> shared = SharedEnds.of(arms);
    List<Action> own = new ArrayList<>(arms.size());
    for (List<Action> middle : shared.middles()) {
      own.add(Action.all(middle));
    }
    List<Action> actions = new ArrayList<>(shared.start());
    Readiness ready = Readiness.choice(choice.selector(), readiness);
    if (allDoTheSame(own)) {
      if (!own.get(0).isEmpty()) {
        actions.add(own.get(0));
      }
    } else {
      actions.add(choice.selector().pick(own, effects.split()));
      ready = choice.selector().readiness().and(ready);
    }
    actions.addAll(shared.end());
    return new Outcome(
        actions,
        ready,
        evaluator.chooser().chooseLazily(choice.selector(), results),
        effects.marks());
  }

  private static boolean allDoTheSame(List<Action> arms) {
    for (Action arm : arms.subList(1, arms.size())) {
      if (!doTheSame(arm, arms.get(0))) {
        return false;
      }
    }
    return true;
  }

  /** Compares calls and blocks of them, wherever in the source they stand. */
  private static boolean doTheSame(Action one, Action other) {
    if (one instanceof Action.Call first && other instanceof Action.Call second) {
      return first.method().equals(second.method()) && first.arguments().equals(second.arguments());
    } else if (one instanceof Action.Task first && other instanceof Action.Task second) {
      return first.task().result() == null
          && second.task().result() == null
          && first.task().name().equals(second.task().name())
          && first.task().arguments().equals(second.task().arguments());
    } else if (one instanceof Action.Block first && other instanceof Action.Block second) {
      boolean same = first.parts().size() == second.parts().size();
      for (int i = 0; same && i < first.parts().size(); i++) {
        same = doTheSame(first.parts().get(i), second.parts().get(i));
      }
      return same;
    }
    return false;
  }
}
