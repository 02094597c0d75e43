package dev.gavel.verify.generators.check;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Induction;
import dev.gavel.verify.generators.symbolic.Induction.Step;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Proves that a loop or recursion ends, or that for given inputs it does not. */
final class Termination {
  private final Knowledge knowledge;
  private final Invariants invariants;

  Termination(Knowledge knowledge, Invariants invariants) {
    this.knowledge = knowledge;
    this.invariants = invariants;
  }

  /**
   * Looks for a measure that no step raises, and that some steps lower while it is bounded below.
   * Those can be taken only finitely often, and another measure may serve for the rest.
   */
  boolean ends(Induction induction, Term entered) {
    Term reach = knowledge.simplePartsOf(entered);
    List<Step> steps = new ArrayList<>(induction.steps());
    List<Term> measures = measuresOf(induction);
    boolean hasProgressed = true;
    while (hasProgressed && !steps.isEmpty() && !knowledge.prover.isSpent()) {
      hasProgressed = false;
      for (Term measure : measures) {
        if (steps.stream()
            .allMatch(
                step -> proves(reach, step, after(induction, step, measure).atMost(measure)))) {
          hasProgressed |=
              steps.removeIf(
                  step ->
                      proves(
                          reach,
                          step,
                          after(induction, step, measure)
                              .lessThan(measure)
                              .and(measure.atLeast(-1))));
        }
      }
    }
    return steps.stream().allMatch(step -> knowledge.excludes(reach.and(step.guard())));
  }

  private static List<Term> measuresOf(Induction induction) {
    Set<Term> measures = new LinkedHashSet<>();
    for (Term difference : Invariants.comparedIn(induction, false)) {
      measures.add(difference.negated());
      measures.add(difference);
    }
    List<Term> numbers = induction.parameters().stream().filter(p -> !p.isCondition()).toList();
    measures.addAll(numbers);
    numbers.stream().reduce(Term::plus).ifPresent(measures::add);
    numbers.forEach(number -> measures.add(number.abs()));
    return List.copyOf(measures);
  }

  private Term after(Induction induction, Step step, Term measure) {
    return knowledge.at(induction, step.next(), measure);
  }

  private boolean proves(Term reach, Step step, Term claim) {
    return knowledge.excludesEasily(reach.and(step.guard()).and(claim.not()));
  }

  /**
   * Looks for a set of states that holds the first, and from each of which one and the same step
   * must be taken and leads back into the set.
   */
  boolean neverEnds(Induction induction, Term inputs) {
    Term test = induction.closedTest();
    if (test != null) {
      // What is known of the counter presumes that the loop ends.
      Term known = knowledge.withFacts(inputs);
      return knowledge.prover.proves(known.implies(test));
    }
    for (Step step : induction.steps()) {
      List<Term> guesses = invariants.propose(induction);
      for (int i = 0; i < induction.parameters().size(); i++) {
        Term parameter = induction.parameters().get(i);
        if (!parameter.isCondition()) {
          Term two = knowledge.terms.number(2);
          guesses.add(parameter.modulo(two).equalTo(induction.entries().get(i).modulo(two)));
        }
      }
      Step entry = new Step(inputs, induction.entries());
      boolean hasDropped = true;
      while (hasDropped) {
        Term inside = inputs.and(step.guard()).and(knowledge.terms.all(guesses));
        hasDropped =
            invariants.dropBroken(induction, guesses, entry)
                || invariants.dropBroken(induction, guesses, new Step(inside, step.next()));
      }
      Term inside = inputs.and(induction.path()).and(knowledge.terms.all(guesses));
      if (knowledge.allows(inside) && knowledge.excludes(inside.and(step.guard().not()))) {
        return true;
      }
    }
    return false;
  }
}
