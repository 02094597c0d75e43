package dev.gavel.ir.rules;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.source.Span;
import java.util.List;
import java.util.Set;

/**
 * A guarded atomic action.
 *
 * @param name flattened and unique in its module, without {@code RL_}
 * @param scope the flattened name of the inlined instance that holds it; empty at the top
 * @param guard the condition that the source states
 * @param implicitCondition the readiness of all it uses, children's READY signals included
 * @param shares its turns at an arbiter; 1 unless the source says otherwise
 * @param copies how many times it may fire in one cycle; 1 unless it is {@code superscalar}
 * @param comments the text of its doc attributes
 */
public record Rule(
    String name,
    String scope,
    Span span,
    Expr guard,
    Expr implicitCondition,
    Action body,
    Clock clock,
    Set<Flag> flags,
    int shares,
    int copies,
    List<String> comments) {

  /** A rule attribute that takes no argument. */
  public enum Flag {
    FIRE_WHEN_ENABLED,
    NO_IMPLICIT_CONDITIONS,
    /** Asks that no rule of its clock domain has to execute before it. */
    CAN_SCHEDULE_FIRST,
    /** Made by the library, so that being empty or never firing earns no warning. */
    NO_WARN,
    /** Written in the library, although its span is the place where the user asked for it. */
    LIBRARY
  }
}
