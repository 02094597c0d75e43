package dev.gavel.ir.rules;

import dev.gavel.ir.source.Span;
import java.util.List;

/**
 * A scheduling attribute, or the same request made by a function that joins rules.
 *
 * @param groups the listed positions in order, each a bracket of one or more members
 */
public record SchedulePragma(Kind kind, List<List<Member>> groups, Span span) {
  /** What is asked of the groups. */
  public enum Kind {
    DESCENDING_URGENCY,
    EXECUTION_ORDER,
    /** There are two groups: the first preempts the second. */
    PREEMPTS,
    MUTUALLY_EXCLUSIVE,
    /** Mutually exclusive by construction, as the steps of a state machine are: never checked. */
    TRUSTED_EXCLUSIVE,
    CONFLICT_FREE,
    /** One arbiter serves all the members. */
    ARBITRATE,
    /** The members may all fire in one cycle, in this order; a member may be listed again. */
    COMPOSE,
    /** There is one group, whose rules each see what the earlier ones wrote. */
    FORWARD_WRITES
  }

  /** A rule or a method of this module, by its {@link Rule#name()} or {@link Method#name()}. */
  public record Member(String name, boolean isMethod) {}
}
