package dev.gavel.verilog.elaborate;

import dev.gavel.ir.source.Span;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.width.Typed;
import java.util.List;

/**
 * Something that drives signals: a process, a continuous assignment, or a variable's first value.
 *
 * @param edges the entries of its event list that have an edge
 * @param levels the other entries
 */
public record Activity(
    Kind kind, Span span, List<Edge> edges, List<Typed> levels, List<Code> code) {
  /** A change of a signal's lowest bit. */
  public record Edge(boolean rising, Typed signal) {}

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
    BEHAVIOURAL;

    public boolean isContinuous() {
      return this == CONTINUOUS || this == TRISTATE;
    }

    public boolean isCombinational() {
      return compareTo(CLOCKED) < 0;
    }
  }

  /** One assignment that waits for no event. */
  static Activity of(Kind kind, Span span, Code.Assign assignment) {
    return new Activity(kind, span, List.of(), List.of(), List.of(assignment));
  }

  static Activity continuous(Span span, Code.Assign assignment) {
    return of(
        canFloat(assignment.value().expression()) ? Kind.TRISTATE : Kind.CONTINUOUS,
        span,
        assignment);
  }

  private static boolean canFloat(Expression value) {
    if (value instanceof Expression.Conditional choice) {
      return canFloat(choice.whenTrue()) || canFloat(choice.whenFalse());
    } else if (value instanceof Expression.Concatenation
        || value instanceof Expression.Replication) {
      return value.operands().stream().anyMatch(Activity::canFloat);
    }
    return value instanceof Expression.Literal literal
        ? literal.digits().indexOf('z') >= 0
        : value instanceof Expression.Fill fill && fill.digit() == 'z';
  }
}
