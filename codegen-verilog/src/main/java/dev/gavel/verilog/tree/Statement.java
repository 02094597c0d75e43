package dev.gavel.verilog.tree;

import java.util.List;

/** A procedural statement. Every body is printed between {@code begin} and {@code end}. */
public sealed interface Statement {
  /** {@code target = value} if blocking, else {@code target <= value}. */
  record Assignment(String target, Expression value, boolean blocking) implements Statement {}

  /** An {@code if}; {@code otherwise} may be empty. */
  record If(Expression condition, List<Statement> then, List<Statement> otherwise)
      implements Statement {}

  /** A plain {@code case} with distinct labels and a default. */
  record Case(Expression selector, List<Arm> arms, Statement otherwise) implements Statement {}

  /** A place at which other processes may run, if the macro {@code GAVEL_YIELD} says so. */
  record Yield() implements Statement {}

  /** One arm of a case. */
  record Arm(List<Expression> labels, Statement body) {}

  /**
   * A call of a task. The name of a system task starts with a dollar sign.
   *
   * @param outputs how many of the first arguments the task writes rather than reads
   */
  record TaskCall(String task, List<Expression> arguments, int outputs) implements Statement {
    public TaskCall(String task, List<Expression> arguments) {
      this(task, arguments, 0);
    }
  }

  /**
   * Ends the simulation like {@code $finish(level)}, with a failing status where that can be done.
   */
  record Fail(Expression level) implements Statement {}
}
