package dev.gavel.frontend.syntax;

/** One link of a {@code &&&} chain. Variables it binds are seen by later links and the body. */
public sealed interface Guard {
  /** A Bool expression. */
  record Test(Expr condition) implements Guard {}

  /** {@code value matches pattern}. */
  record Matches(Expr value, Pattern pattern) implements Guard {}
}
