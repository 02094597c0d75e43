package dev.gavel.frontend.eval;

import dev.gavel.ir.rules.Action;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects what one rule or method does, or one arm of a choice inside it. */
public final class Effects {
  private final List<Action> actions;
  private final String owner;
  private final Map<String, Integer> resultCounts;
  private final Action.Split split;
  private final Action.Split deepSplit;

  /** {@code owner} names the rule or method, and is unique in its module. */
  public Effects(String owner) {
    this(new ArrayList<>(), owner, new HashMap<>(), Action.Split.DEFAULT, Action.Split.DEFAULT);
  }

  private Effects(
      List<Action> actions,
      String owner,
      Map<String, Integer> resultCounts,
      Action.Split split,
      Action.Split deepSplit) {
    this.actions = actions;
    this.owner = owner;
    this.resultCounts = resultCounts;
    this.split = split;
    this.deepSplit = deepSplit;
  }

  public void add(Action action) {
    actions.add(action);
  }

  public Action toAction() {
    return actions.isEmpty() ? Action.NONE : Action.all(actions);
  }

  /** Returns a name, unique in the module, for the variable that takes a task's result. */
  public String nameResult(String task) {
    int earlier = resultCounts.getOrDefault(task, 0);
    resultCounts.put(task, earlier + 1);
    return owner + task + (earlier == 0 ? "" : "_" + earlier);
  }

  /** Returns a view that marks the outermost choices added to it, or if {@code deep} all. */
  public Effects marking(Action.Split mark, boolean deep) {
    return new Effects(actions, owner, resultCounts, mark, deep ? mark : deepSplit);
  }

  Action.Split split() {
    return split;
  }

  /** Returns an empty collector for one arm of a choice. */
  Effects arm() {
    return new Effects(new ArrayList<>(), owner, resultCounts, deepSplit, deepSplit);
  }
}
