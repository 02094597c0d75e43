package dev.gavel.scheduler.model;

import dev.gavel.ir.expr.MethodRef;

/** Why one activity cannot execute before another in the same cycle. */
public sealed interface Obstacle {
  String explain();

  /** The one calls {@code first}, which must not come before the other's {@code second}. */
  record Calls(MethodRef first, MethodRef second) implements Obstacle {
    public Calls reversed() {
      return new Calls(second, first);
    }

    @Override
    public String explain() {
      return "`" + first + "` cannot precede `" + second + "`";
    }
  }

  /** The obstacles that no pair of calls accounts for. */
  enum Imposed implements Obstacle {
    EXECUTION_ORDER("`execution_order` forbids it"),
    PREEMPTS("one preempts the other"),
    SEQUENCE("it comes later in a sequence of forwarded rules"),
    PORTS("they would need more ports than a method has"),
    CYCLE("that would close a cycle of orderings");

    private final String explanation;

    Imposed(String explanation) {
      this.explanation = explanation;
    }

    @Override
    public String explain() {
      return explanation;
    }
  }
}
