package dev.gavel.verilog.elaborate;

import dev.gavel.ir.source.Span;
import dev.gavel.verilog.width.Typed;

/**
 * A whole expression, typed for the place where it stands.
 *
 * @param targetWidth that of what it is assigned or connected to, or else 0
 */
public record Site(Role role, Typed typed, int targetWidth, Span span) {
  /** What the value is for. */
  public enum Role {
    ASSIGNED,
    CONNECTED,
    /** It is an input of a function or task. */
    PASSED,
    CONDITION,
    /** It chooses the part of a target that is assigned. */
    INDEX,
    OTHER
  }
}
