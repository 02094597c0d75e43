package dev.gavel.frontend.core;

/** A condition. Guards are tried in order, and each sees the variables of those before it. */
public sealed interface Guard {
  /** Holds if a {@code Bool} is true. */
  record Test(Core condition) implements Guard {}

  /** Holds if {@code value} matches, and binds the pattern's variables. */
  record Matches(Core value, Pattern pattern) implements Guard {}
}
