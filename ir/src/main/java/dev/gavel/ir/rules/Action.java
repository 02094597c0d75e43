package dev.gavel.ir.rules;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/** The effects of a rule or method. All parts happen at once; only system tasks keep an order. */
public sealed interface Action {
  /** Does nothing. Beside this field, a default method would make initialization circular. */
  Action NONE = new Block(List.of());

  /** Whether a choice becomes separate rules. */
  enum Split {
    /** As the {@code -split-if} flag says. */
    DEFAULT,
    ALWAYS,
    NEVER
  }

  /** Calls an Action or ActionValue method; there is an argument for each of its argument ports. */
  record Call(MethodRef method, List<Expr> arguments, Span span) implements Action {
    @Override
    public boolean isEmpty() {
      return false;
    }
  }

  /** Runs a system task. */
  record Task(SystemTask task) implements Action {
    @Override
    public boolean isEmpty() {
      return false;
    }
  }

  /** Does all its parts, which are in source order. */
  record Block(List<Action> parts) implements Action {
    @Override
    public boolean isEmpty() {
      return parts.isEmpty();
    }
  }

  /** Does one of two actions. */
  record If(Expr condition, Action ifTrue, Action ifFalse, Split split) implements Action {
    @Override
    public boolean isEmpty() {
      return false;
    }
  }

  /** Does the arm at a run-time index, or {@code outOfRange} past the last. */
  record Select(Expr index, List<Action> arms, Action outOfRange, Split split) implements Action {
    @Override
    public boolean isEmpty() {
      return false;
    }
  }

  /** Whether this is a block of no parts. */
  boolean isEmpty();

  /** Joins actions into one flat block, or returns the only one that does something. */
  static Action all(List<Action> actions) {
    List<Action> parts = new ArrayList<>();
    for (Action action : actions) {
      if (action instanceof Block block) {
        parts.addAll(block.parts());
      } else {
        parts.add(action);
      }
    }
    return parts.size() == 1 ? parts.get(0) : new Block(List.copyOf(parts));
  }
}
