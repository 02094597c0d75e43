package dev.gavel.verify.generators.check;

import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Elaboration;
import dev.gavel.verify.generators.symbolic.Event;
import dev.gavel.verify.generators.symbolic.Facts.Role;
import dev.gavel.verify.generators.symbolic.Induction;
import dev.gavel.verify.generators.symbolic.Requirement;
import dev.gavel.verify.generators.symbolic.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Tells which of a definition's unproved goals are for its callers to see to. Calls are inlined, so
 * each caller that is checked meets those goals again, with what it passes.
 */
final class Preconditions {
  private final Subject subject;
  private final Knowledge knowledge;
  private final Set<Span> errorCalls;
  private final boolean hasBranches;

  Preconditions(Subject subject, Elaboration elaboration, Knowledge knowledge) {
    this.subject = subject;
    this.knowledge = knowledge;
    this.errorCalls = elaboration.errorCalls();
    this.hasBranches =
        elaboration.trace().events().stream().anyMatch(Event.Branch.class::isInstance);
  }

  boolean includes(Goal goal) {
    Term violation = goal.violation();
    if (goal.requirement() == Requirement.NO_ERROR) {
      return violation.isTrue()
          ? isPlainError(goal)
          : (involves(List.of(violation), Role.ARGUMENT)
                  || involves(List.of(violation), Role.SUPPLIED))
              && !knowledge.excludes(violation.not());
    }
    List<Term> operands = new ArrayList<>(List.of(goal.holds()));
    Induction induction = goal.induction();
    if (induction != null) {
      induction.steps().forEach(step -> operands.addAll(step.terms()));
    }
    if (involves(operands, Role.SUPPLIED)) {
      return true;
    }
    operands.add(violation);
    if (!involves(operands, Role.ARGUMENT)) {
      return !subject.isExported() && involves(operands, Role.SUPPLIED);
    }
    return !subject.isExported()
        || (induction == null && (isPassedOn(goal) || needsNegative(goal)));
  }

  /** Whether the caller's code computes the very number in question. */
  boolean isSupplied(Goal goal) {
    Term about = goal.requirement() == Requirement.NO_ERROR ? goal.violation() : goal.holds();
    return about.variables().stream().anyMatch(v -> knowledge.facts.role(v) == Role.SUPPLIED);
  }

  private boolean involves(List<Term> terms, Role role) {
    return knowledge.sourcesOf(terms).stream().anyMatch(v -> knowledge.facts.role(v) == role);
  }

  /** A function that is nothing but an error says that it must not be called. */
  private boolean isPlainError(Goal goal) {
    Span site = goal.context().site();
    // The default of a class's method has no place but the instance's.
    boolean isWritten =
        errorCalls.contains(site) || (site.equals(subject.span()) && !subject.isExported());
    boolean isOwn = site.equals(goal.context().own()) || !subject.isExported();
    return isWritten && isOwn && !subject.isModule() && !hasBranches;
  }

  /** A function that hands its argument to an operation, untested, has that one's precondition. */
  private boolean isPassedOn(Goal goal) {
    return !subject.isModule()
        && involves(List.of(goal.holds()), Role.ARGUMENT)
        && !involves(List.of(goal.reach()), Role.ARGUMENT)
        && knowledge.isAboutInputs(goal.holds())
        && knowledge.allows(goal.holds());
  }

  /** A count or a position goes without saying that it is not negative. */
  private boolean needsNegative(Goal goal) {
    Term violation = goal.violation();
    for (Term argument : knowledge.facts.having(Role.ARGUMENT)) {
      violation = argument.isCondition() ? violation : violation.and(argument.atLeast(0));
    }
    return knowledge.excludes(violation);
  }
}
