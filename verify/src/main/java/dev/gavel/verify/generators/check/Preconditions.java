package dev.gavel.verify.generators.check;

import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Event;
import dev.gavel.verify.generators.symbolic.Facts.Role;
import dev.gavel.verify.generators.symbolic.Induction;
import dev.gavel.verify.generators.symbolic.Requirement;
import dev.gavel.verify.generators.symbolic.Subject;
import dev.gavel.verify.generators.symbolic.Trace;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells which of a definition's unproved goals are for its callers to see to. Calls are inlined, so
 * each caller that is checked meets those goals again, with what it passes.
 */
final class Preconditions {
  private final Subject subject;
  private final Knowledge knowledge;
  private final boolean hasBranches;
  private final Map<Goal, Boolean> decided = new IdentityHashMap<>();

  Preconditions(Subject subject, Knowledge knowledge, List<Trace.Occurrence> occurrences) {
    this.subject = subject;
    this.knowledge = knowledge;
    this.hasBranches = occurrences.stream().anyMatch(each -> each.event() instanceof Event.Branch);
  }

  boolean includes(Goal goal) {
    return decided.computeIfAbsent(goal, this::decide);
  }

  private boolean decide(Goal goal) {
    Term violation = goal.violation();
    if (goal.requirement() == Requirement.NO_ERROR) {
      return violation.isTrue()
          ? isPlainError(goal)
          : involves(List.of(violation), Role.ARGUMENT)
              || involves(List.of(violation), Role.SUPPLIED);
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

  private boolean involves(List<Term> terms, Role role) {
    return knowledge.sourcesOf(terms).stream().anyMatch(v -> knowledge.facts.role(v) == role);
  }

  /** A function that is nothing but an error says that it must not be called. */
  private boolean isPlainError(Goal goal) {
    Span own = goal.context().own();
    boolean isOwn = own.equals(goal.context().site()) || !subject.isExported();
    return isOwn && !subject.isModule() && !hasBranches;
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
