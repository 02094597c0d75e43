package dev.gavel.frontend.core;

import dev.gavel.frontend.types.Type;
import dev.gavel.ir.source.Span;
import java.util.List;

/** One step of a {@link Core.Do}. What it binds is seen by all the steps after it. */
public sealed interface Statement {
  /** Runs {@code action}, an {@code m#(type)}: {@code bind(action, \variable -> the rest)}. */
  record Bind(Variable variable, Type type, Core action, Span span) implements Statement {}

  /** Names a lazy value, which does not see itself. */
  record Let(Binding binding) implements Statement {}

  /** Names lazy values that see each other and themselves. */
  record LetRec(List<Binding> bindings) implements Statement {}
}
