package dev.gavel.frontend.syntax;

/** A parameter of a type or class declaration. */
public record TypeParameter(Identifier name, Sort sort) {
  /** What the declaration says of the parameter's kind. */
  public enum Sort {
    /** Plain {@code type t}: the kind is inferred, and may yet be numeric or higher. */
    INFERRED,
    /** {@code numeric type n}. */
    NUMERIC,
    /** {@code string type s}. */
    STRING
  }
}
