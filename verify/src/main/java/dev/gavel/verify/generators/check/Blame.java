package dev.gavel.verify.generators.check;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.DiagnosticKind;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.generators.symbolic.Requirement;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Tells whether an error of the real elaborator is the failure of a given goal. */
final class Blame {
  private Blame() {}

  /**
   * Whether an error is the goal's: it is at the goal's place, or no rival could have caused it.
   */
  static boolean isFaultOf(
      Goal goal, Diagnostic error, List<Goal> rivals, Predicate<Goal> canFail) {
    if (!canCause(goal, error)) {
      return false;
    }
    return switch (goal.requirement()) {
      case TYPE_VALUE, TERMINATION -> true;
      case ASSIGNED -> error.message().contains("`" + goal.subject() + "`");
      default ->
          isAtPlaceOf(goal, error, rivals)
              || rivals.stream().allMatch(r -> !canCause(r, error) || !canFail.test(r));
    };
  }

  private static boolean canCause(Goal goal, Diagnostic error) {
    return kindsOf(goal.requirement()).stream().anyMatch(kind -> kind.code().equals(error.code()));
  }

  static boolean isAtPlaceOf(Goal goal, Diagnostic error, List<Goal> rivals) {
    Span own = goal.context().own();
    Span site = goal.context().site();
    boolean isReachedOtherwise =
        rivals.stream()
            .anyMatch(r -> r.context().site().equals(site) && !r.context().own().equals(own));
    boolean isFromHere =
        isOnLine(error.span(), own)
            || error.notes().stream().anyMatch(n -> isOnLine(n.span(), own));
    return error.span().isInUserSource()
        && (isAt(error, site) || isAt(error, goal.position()))
        && (!isReachedOtherwise || isFromHere);
  }

  private static boolean isAt(Diagnostic error, Span span) {
    return isOnLine(error.span(), span) && error.span().column() == span.column();
  }

  private static boolean isOnLine(Span first, Span second) {
    return first.isKnown() && first.line() == second.line() && first.file().equals(second.file());
  }

  private static Set<DiagnosticKind> kindsOf(Requirement requirement) {
    return switch (requirement) {
      case RANGE_FILL -> Set.of();
      case INDEX, RANGE, RANGE_WIDTH, LENGTH, NO_ERROR ->
          // The second comes of a message that quotes an Integer chosen at run time.
          Set.of(EvaluationFault.DESIGN_ERROR, EvaluationFault.NOT_STATIC);
      case LITERAL -> Set.of(EvaluationFault.LITERAL_OUT_OF_RANGE);
      case DIVISOR -> Set.of(EvaluationFault.DIVISION_BY_ZERO);
      case EXPONENT -> Set.of(EvaluationFault.NEGATIVE_EXPONENT);
      case LOGARITHM -> Set.of(EvaluationFault.LOGARITHM_OF_NON_POSITIVE);
      case TYPE_VALUE -> Set.of(EvaluationFault.TYPE_HAS_NO_VALUE);
      case ASSIGNED -> Set.of(EvaluationFault.UNINITIALIZED);
      case TERMINATION -> Set.of(EvaluationFault.TOO_MANY_STEPS, EvaluationFault.CYCLIC_VALUE);
      case STATIC ->
          Set.of(
              EvaluationFault.NOT_STATIC,
              ElaborationFault.DYNAMIC_MODULE,
              ElaborationFault.DYNAMIC_RULES,
              ElaborationFault.DYNAMIC_PARAMETER);
    };
  }
}
