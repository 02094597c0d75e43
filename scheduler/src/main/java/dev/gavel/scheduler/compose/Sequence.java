package dev.gavel.scheduler.compose;

import dev.gavel.ir.source.Span;
import java.util.List;

/**
 * Rules that are to fire one after another within a cycle.
 *
 * @param positions each holds the rules that see the same state, and are scheduled among themselves
 *     as usual
 */
record Sequence(Origin origin, List<List<Issue>> positions, Span span) {
  /** What asked for a sequence. */
  enum Origin {
    /** Reaches into all library state, and a conflict is an error. */
    COMPOSE,
    /** Reaches into all library state. */
    SUPERSCALAR,
    /** Reaches only into ordinary registers, and the state of superscalar rules. */
    FORWARD_WRITES
  }

  /**
   * One firing of an activity.
   *
   * @param copy counted from 0
   * @param ownWires whether this copy has wires of its own
   */
  record Issue(int activity, int copy, boolean ownWires) {}
}
