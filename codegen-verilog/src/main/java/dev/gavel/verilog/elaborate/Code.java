package dev.gavel.verilog.elaborate;

import dev.gavel.ir.source.Span;
import dev.gavel.verilog.width.Typed;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A statement, with its expressions typed. Arms that a constant rules out are gone, and short loops
 * with constant bounds are unrolled.
 */
public sealed interface Code {
  /** The statement lists directly within this statement. */
  default List<List<Code>> bodies() {
    if (this instanceof If choice) {
      return List.of(choice.whenTrue(), choice.whenFalse());
    } else if (this instanceof Case choice) {
      return choice.arms().stream().map(Arm::body).toList();
    } else if (this instanceof While loop) {
      return List.of(loop.body());
    }
    return this instanceof Timed timed ? List.of(timed.body()) : List.of();
  }

  /** Visits the statements and all within them, in order. */
  static void forEach(List<Code> code, Consumer<Code> action) {
    for (Code statement : code) {
      action.accept(statement);
      statement.bodies().forEach(body -> forEach(body, action));
    }
  }

  /** The target is a reference, or a concatenation of targets. */
  record Assign(Typed target, Typed value, boolean blocking) implements Code {}

  /** An {@code if}, whose condition is not constant. */
  record If(Typed condition, List<Code> whenTrue, List<Code> whenFalse, Span span)
      implements Code {}

  /** A {@code case}, {@code casez} or {@code casex}. Selector and labels share one context. */
  record Case(String keyword, Typed selector, List<Arm> arms, Span span) implements Code {}

  /** The default arm has no labels. */
  record Arm(List<Typed> labels, List<Code> body) {}

  /** A {@code while}, or a {@code for} after its first assignment. */
  record While(Typed condition, List<Code> body, Span span) implements Code {}

  /** A call of a task. That of a system task has no routine. */
  record Call(String name, List<Typed> arguments, @Nullable Routine routine, Span span)
      implements Code {}

  /** Leaves a routine, whose result has been assigned. */
  record Return(Span span) implements Code {}

  /** A delay, a wait, {@code forever}, {@code repeat} or {@code disable}, and what it governs. */
  record Timed(List<Typed> tests, List<Code> body, Span span) implements Code {}
}
