package dev.gavel.frontend.core;

import dev.gavel.frontend.types.Type;
import java.util.List;

/** A test on a value that binds variables to its parts. */
public sealed interface Pattern {
  /** Matches anything, without evaluating it. */
  record Wildcard() implements Pattern {}

  /** Binds the value, and matches if {@code pattern} does. */
  record Bind(Variable variable, Pattern pattern) implements Pattern {}

  /** Matches constructor number {@code index} of the union or enum {@code type}. */
  record Constructor(Type type, int index, String name, Pattern payload) implements Pattern {}

  /** Matches a struct or pair; there is a pattern for every field, in order. */
  record Struct(List<Pattern> fields) implements Pattern {}

  /** Matches if {@code predicate}, applied to the value, is true. Literals become these. */
  record Satisfies(Core predicate) implements Pattern {}
}
