package dev.gavel.frontend.elaborate;

import dev.gavel.ir.rules.SchedulePragma;
import dev.gavel.ir.source.Span;
import org.jspecify.annotations.Nullable;

/** An attribute of a module, an instantiation or rules; the value of a flag is empty. */
record Attribute(String key, String value, Span span) {
  /** What this asks of the scheduler, if it is an attribute that lists rules. */
  SchedulePragma.@Nullable Kind scheduling() {
    return switch (key) {
      case "descending_urgency" -> SchedulePragma.Kind.DESCENDING_URGENCY;
      case "execution_order" -> SchedulePragma.Kind.EXECUTION_ORDER;
      case "preempts" -> SchedulePragma.Kind.PREEMPTS;
      case "mutually_exclusive" -> SchedulePragma.Kind.MUTUALLY_EXCLUSIVE;
      case "conflict_free" -> SchedulePragma.Kind.CONFLICT_FREE;
      case "arbitrate" -> SchedulePragma.Kind.ARBITRATE;
      case "compose" -> SchedulePragma.Kind.COMPOSE;
      default -> null;
    };
  }
}
