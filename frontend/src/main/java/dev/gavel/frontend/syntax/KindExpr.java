package dev.gavel.frontend.syntax;

/** A kind as written. */
public sealed interface KindExpr {
  /** {@code *}, {@code #} and {@code $}. */
  enum Base implements KindExpr {
    VALUE,
    NUMERIC,
    STRING
  }

  /** {@code parameter -> result}. */
  record Arrow(KindExpr parameter, KindExpr result) implements KindExpr {}
}
