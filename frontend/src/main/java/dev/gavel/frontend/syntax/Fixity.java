package dev.gavel.frontend.syntax;

/** How tightly a Classic operator binds, and which way it groups. */
public record Fixity(int precedence, Associativity associativity) {
  /** {@code infixl}, {@code infixr} and {@code infix}. */
  public enum Associativity {
    LEFT,
    RIGHT,
    NONE
  }
}
