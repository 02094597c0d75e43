package dev.gavel.frontend.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step of an {@link Expr.Do}. What it binds is in scope, and shadows, in later steps. */
public sealed interface Statement {
  /** The pure steps, which may also stand in an {@link Expr.Let}. */
  sealed interface Local extends Statement {}

  /**
   * A definition that cannot see itself. Declarations and re-assignments both become this, so
   * {@code x = x + 1} shadows {@code x} and repeats its declared type.
   */
  record Define(Binding binding) implements Local {}

  /** Local functions or modules, each of which sees them all. */
  record Recursive(List<Binding> bindings) implements Local {}

  /** {@code match pattern = value}: lazy, monomorphic and assumed to succeed. */
  record Destructure(Pattern pattern, Expr value) implements Local {}

  /** {@code type pattern <- computation}; the type is that of the result. */
  record Bind(Pattern pattern, @Nullable TypeExpr type, Expr computation) implements Statement {}

  /**
   * A computation whose result is not named. In an action or actionvalue block it must be an
   * Action; in a module, an instance with the Empty interface or no result.
   */
  record Run(Expr computation) implements Statement {}

  /**
   * The last step of a block with no result expression: a computation of the block's own type,
   * whose result is the block's. It comes from a final {@code if} that returns in its branches.
   */
  record Tail(Expr computation) implements Statement {}
}
