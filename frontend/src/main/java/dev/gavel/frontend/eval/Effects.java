package dev.gavel.frontend.eval;

import dev.gavel.ir.rules.Action;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects what one rule or method does, or one arm of a choice inside it. */
public final class Effects {
  /** What all the collectors of one rule or method have in common. */
  private static final class Owner {
    final String name;
    final Map<String, Integer> resultsByTask = new HashMap<>();
    final Map<ChoiceValue, ActionChooser.Outcome> outcomes = new HashMap<>();
    int results;

    Owner(String name) {
      this.name = name;
    }
  }

  private final List<Action> actions;
  private final Owner owner;
  private final Action.Split split;
  private final Action.Split deepSplit;

  /** {@code owner} names the rule or method, and is unique in its module. */
  public Effects(String owner) {
    this(new ArrayList<>(), new Owner(owner), Action.Split.DEFAULT, Action.Split.DEFAULT);
  }

  private Effects(List<Action> actions, Owner owner, Action.Split split, Action.Split deepSplit) {
    this.actions = actions;
    this.owner = owner;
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
    int earlier = owner.resultsByTask.getOrDefault(task, 0);
    owner.resultsByTask.put(task, earlier + 1);
    owner.results++;
    return owner.name + task + (earlier == 0 ? "" : "_" + earlier);
  }

  /** Returns a view that marks the outermost choices added to it, or if {@code deep} all. */
  public Effects marking(Action.Split mark, boolean deep) {
    return new Effects(actions, owner, mark, deep ? mark : deepSplit);
  }

  List<Action> actions() {
    return actions;
  }

  int resultCount() {
    return owner.results;
  }

  Map<ChoiceValue, ActionChooser.Outcome> outcomes() {
    return owner.outcomes;
  }

  List<Action.Split> marks() {
    return List.of(split, deepSplit);
  }

  Action.Split split() {
    return split;
  }

  /** Returns an empty collector for one arm of a choice. */
  Effects arm() {
    return new Effects(new ArrayList<>(), owner, deepSplit, deepSplit);
  }
}
