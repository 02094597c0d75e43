package dev.gavel.verilog.elaborate;

import dev.gavel.ir.source.Span;
import java.util.List;

/**
 * Something that drives signals: a process, a continuous assignment, or the body of a routine.
 *
 * @param events the signals in its event list
 * @param hiddenReads what the routines that it calls read outside their arguments
 */
public record Activity(
    Kind kind,
    String name,
    Span span,
    List<Access> events,
    List<Step> steps,
    List<Access> hiddenReads) {
  /** When it runs. */
  public enum Kind {
    CONTINUOUS,
    /** A continuous assignment that can float, and so share its net. */
    TRISTATE,
    /** {@code always @*}. */
    IMPLICIT_LIST,
    ALWAYS_COMB,
    ALWAYS_LATCH,
    /** {@code always} with a list of levels. */
    EXPLICIT_LIST,
    CLOCKED,
    /** {@code initial}, or an {@code always} that starts with no event. */
    BEHAVIOURAL,
    /** A function or task that is not automatic. */
    STATIC_ROUTINE;

    public boolean isCombinational() {
      return compareTo(CLOCKED) < 0;
    }
  }
}
