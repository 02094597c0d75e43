package dev.gavel.scheduler.model;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.expr.MethodRef;

/** Adds to a message the calls that keep two activities apart, each at its place in the source. */
public record CallNotes(Design design, CallPlaces places, Conflicts conflicts) {
  /** Explains each order of two activities that is forbidden. */
  public Diagnostic whyApart(Diagnostic diagnostic, int one, int other) {
    Obstacle forwards = conflicts.obstacle(one, other);
    Obstacle backwards = conflicts.obstacle(other, one);
    if (forwards instanceof Obstacle.Calls calls && calls.reversed().equals(backwards)) {
      return withCall(
          withCall(diagnostic, one, calls.first(), ""),
          other,
          calls.second(),
          ", and the two calls cannot be made in one cycle");
    }
    if (forwards != null && forwards.equals(backwards) && !(forwards instanceof Obstacle.Calls)) {
      return diagnostic.withNote(
          design.activity(one)
              + " and "
              + design.activity(other)
              + " cannot fire together: "
              + forwards.explain());
    }
    return whyNotBefore(whyNotBefore(diagnostic, one, other), other, one);
  }

  /** Explains why {@code first} cannot execute before {@code second}, if it cannot. */
  public Diagnostic whyNotBefore(Diagnostic diagnostic, int first, int second) {
    Obstacle obstacle = conflicts.obstacle(first, second);
    if (obstacle == null) {
      return diagnostic;
    }
    String claim = design.activity(first) + " cannot execute before " + design.activity(second);
    if (!(obstacle instanceof Obstacle.Calls calls)) {
      return diagnostic.withNote(claim + ": " + obstacle.explain());
    }
    return diagnostic
        .withNote(
            places.of(first, calls.first()), claim + ", since it calls `" + calls.first() + "`")
        .withNote(
            places.of(second, calls.second()),
            "and that cannot precede `"
                + calls.second()
                + "`, which "
                + design.activity(second)
                + " calls");
  }

  /** Shows one call; {@code remark} ends the sentence. */
  public Diagnostic withCall(Diagnostic diagnostic, int activity, MethodRef method, String remark) {
    return diagnostic.withNote(
        places.of(activity, method),
        design.activity(activity) + " calls `" + method + "`" + remark);
  }
}
