package dev.gavel.verify.generators.check;

import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Context;
import dev.gavel.verify.generators.symbolic.Event;
import dev.gavel.verify.generators.symbolic.Induction;
import dev.gavel.verify.generators.symbolic.Origin;
import dev.gavel.verify.generators.symbolic.Requirement;
import dev.gavel.verify.generators.symbolic.Scope;
import dev.gavel.verify.generators.symbolic.Trace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One instance of an obligation.
 *
 * @param reach holds whenever the real elaborator gets to it
 * @param holds what must be true then
 * @param induction the loop or recursion that must end, if it is about one
 * @param needsMeasure whether no number of rounds was guessed for that, so that {@code holds} is
 *     false
 */
record Goal(
    Context context,
    Requirement requirement,
    Term reach,
    Term holds,
    String subject,
    Span position,
    @Nullable Origin origin,
    @Nullable Induction induction,
    boolean needsMeasure) {
  /** Returns null if the event needs nothing. */
  static @Nullable Goal of(Trace.Occurrence occurrence) {
    Context context = occurrence.event().context();
    Term reach = occurrence.reach().and(context.path());
    if (occurrence.event() instanceof Event.Obligation o) {
      return new Goal(
          context,
          o.requirement(),
          reach,
          o.goal(),
          o.subject(),
          o.position(),
          o.origin(),
          null,
          false);
    }
    if (!(occurrence.event() instanceof Event.Repetition repetition)) {
      return null;
    }
    Induction induction = repetition.induction();
    Term ends = repetition.ends();
    if (ends != null && ends.isTrue()) {
      return null;
    }
    // What is known of its result presumes that it ends.
    List<Term> earlier =
        reach.conjuncts().stream()
            .filter(part -> part.variables().stream().allMatch(v -> v.id() < induction.end()))
            .toList();
    return new Goal(
        context,
        Requirement.TERMINATION,
        reach.terms().all(earlier),
        ends == null ? reach.terms().truth(false) : ends,
        induction.isLoop() ? "this loop" : "the recursion of " + induction.name(),
        Span.NONE,
        induction.origin(),
        induction,
        ends == null);
  }

  Term violation() {
    return reach.and(holds.not());
  }

  /** Returns the loops around it, outermost first. */
  List<Scope.Rounds> loops() {
    List<Scope.Rounds> loops = new ArrayList<>();
    for (Scope scope = context.scope();
        scope instanceof Scope.Rounds r;
        scope = r.outside().scope()) {
      loops.add(0, r);
    }
    return loops;
  }

  /** Returns its path without the ranges of those loops. */
  Term branches() {
    List<Term> parts = new ArrayList<>(context.path().conjuncts());
    for (Scope.Rounds loop : loops()) {
      parts.removeIf(
          p ->
              loop.path().conjuncts().contains(p)
                  && !loop.outside().path().conjuncts().contains(p));
    }
    return reach.terms().all(parts);
  }

  /** Instances with equal keys are one obligation. */
  List<Object> key() {
    return switch (requirement) {
      case TYPE_VALUE -> List.of(requirement, subject);
      case ASSIGNED -> List.of(requirement, position, subject);
      default -> List.of(requirement, context.own(), context.site());
    };
  }

  String claim() {
    return switch (requirement) {
      case INDEX, RANGE, RANGE_WIDTH, RANGE_FILL, LENGTH, LITERAL -> subject;
      case DIVISOR -> "the divisor must not be zero";
      case EXPONENT -> "the exponent must not be negative";
      case LOGARITHM -> "the operand of `log2` must be positive";
      case TYPE_VALUE -> "the type `" + subject + "` must have a value";
      case ASSIGNED -> "all of `" + subject + "` that is used must have been assigned";
      case NO_ERROR ->
          "the error \"" + subject.lines().findFirst().orElse("") + "\" must not be reached";
      case STATIC -> subject + " must be known during elaboration";
      case TERMINATION -> subject + " must end";
    };
  }
}
