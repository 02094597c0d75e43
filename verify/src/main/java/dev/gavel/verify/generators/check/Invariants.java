package dev.gavel.verify.generators.check;

import dev.gavel.verify.arithmetic.Answer;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Event;
import dev.gavel.verify.generators.symbolic.Induction;
import dev.gavel.verify.generators.symbolic.Induction.Step;
import dev.gavel.verify.generators.symbolic.Trace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds what holds in every round of a loop or recursion, by Houdini's method: propose many simple
 * conditions, and drop those that fail at the start or that a round breaks, until none does.
 */
final class Invariants {
  private static final int MAX_PAIRED = 5;
  private static final int MAX_COMPARISONS = 16;

  private final Knowledge knowledge;

  Invariants(Knowledge knowledge) {
    this.knowledge = knowledge;
  }

  /** Gives each induction that bears on the terms an invariant. Returns whether any lacked one. */
  boolean establishFor(List<Term> terms) {
    if (knowledge.prover.isSpent()) {
      return false;
    }
    Map<Induction, List<Term>> open = new LinkedHashMap<>();
    for (Induction induction : knowledge.inductionsOf(terms)) {
      if (!knowledge.hasInvariant(induction)) {
        open.put(induction, propose(induction));
      }
    }
    open.forEach((induction, guesses) -> knowledge.setInvariant(induction, strongest(guesses)));
    boolean hasDropped = true;
    while (hasDropped) {
      hasDropped = false;
      for (Map.Entry<Induction, List<Term>> each : open.entrySet()) {
        Induction induction = each.getKey();
        List<Step> steps = new ArrayList<>(induction.steps());
        steps.add(0, new Step(induction.path(), induction.entries()));
        for (Step step : steps) {
          while (dropBroken(induction, each.getValue(), step)) {
            knowledge.setInvariant(induction, strongest(each.getValue()));
            hasDropped = true;
          }
        }
      }
    }
    return !open.isEmpty();
  }

  /** Joins the guesses, leaving out each bound that another on the same term makes tighter. */
  private Term strongest(List<Term> guesses) {
    Term zero = knowledge.terms.number(0);
    Map<Term, Term> excesses = new LinkedHashMap<>();
    List<Term> kept = new ArrayList<>();
    for (Term guess : guesses) {
      if (guess.op() == Term.Op.NOT_POSITIVE) {
        Term sum = guess.operand(0);
        Term last = sum.op() == Term.Op.SUM ? sum.operand(sum.operands().size() - 1) : zero;
        Term excess = last.isNumber() ? last : zero;
        excesses.merge(sum.minus(excess), excess, Term::max);
      } else {
        kept.add(guess);
      }
    }
    excesses.forEach((term, excess) -> kept.add(term.plus(excess).atMost(zero)));
    return knowledge.terms.all(kept);
  }

  /** Drops some of the guesses if they may not all hold after the step, and says whether it did. */
  boolean dropBroken(Induction induction, List<Term> guesses, Step step) {
    if (knowledge.prover.isSpent() || guesses.isEmpty()) {
      return guesses.removeIf(guess -> true);
    }
    Term all = knowledge.at(induction, step.next(), strongest(guesses));
    Answer answer = knowledge.satisfyRoughly(step.guard().and(all.not()));
    if (answer instanceof Answer.Never) {
      return false;
    }
    if (answer instanceof Answer.Example example
        && guesses.removeIf(
            g -> example.model().evaluate(knowledge.at(induction, step.next(), g)).isFalse())) {
      return true;
    }
    return guesses.removeIf(
        guess ->
            !knowledge.excludesEasily(
                step.guard().and(knowledge.at(induction, step.next(), guess).not())));
  }

  List<Term> propose(Induction induction) {
    Set<Term> guesses = new LinkedHashSet<>();
    List<Term> parameters = induction.parameters();
    List<Term> numbers = parameters.stream().filter(p -> !p.isCondition()).toList();
    for (int i = 0; i < parameters.size(); i++) {
      Term parameter = parameters.get(i);
      if (parameter.isCondition()) {
        guesses.add(parameter);
        guesses.add(parameter.not());
        // A bit vector's value comes just before the flag that says whether it is a constant.
        if (i > 0 && !parameters.get(i - 1).isCondition()) {
          guesses.add(
              parameter.implies(parameters.get(i - 1).equalTo(induction.entries().get(i - 1))));
        }
      } else {
        guesses.add(parameter.atLeast(0));
        guesses.add(parameter.atLeast(1));
        addBounds(induction, parameter, guesses);
      }
    }
    for (int i = 0; i < numbers.size() && numbers.size() <= MAX_PAIRED; i++) {
      for (int j = 0; j < i; j++) {
        addBounds(induction, numbers.get(i).minus(numbers.get(j)), guesses);
        addBounds(induction, numbers.get(i).plus(numbers.get(j)), guesses);
        guesses.add(numbers.get(i).atMost(numbers.get(j)));
        guesses.add(numbers.get(i).atLeast(numbers.get(j)));
      }
    }
    for (Term difference : comparedIn(induction, true)) {
      for (int slack = -1; slack <= 1; slack++) {
        guesses.add(difference.atLeast(slack));
        guesses.add(difference.negated().atLeast(slack));
      }
    }
    return new ArrayList<>(guesses);
  }

  /** Proposes that a term never falls below its first value, and that it never rises above it. */
  private void addBounds(Induction induction, Term term, Set<Term> guesses) {
    Term first = knowledge.at(induction, induction.entries(), term);
    guesses.add(term.atLeast(first));
    guesses.add(term.atMost(first));
  }

  /** Returns the terms on the parameters that a round compares with zero. */
  static List<Term> comparedIn(Induction induction, boolean includesGoals) {
    List<Term> conditions = new ArrayList<>();
    induction.steps().forEach(step -> conditions.add(step.guard()));
    for (Trace.Occurrence occurrence : induction.occurrences()) {
      if (includesGoals && occurrence.event() instanceof Event.Obligation obligation) {
        conditions.add(obligation.goal());
      }
    }
    return conditions.stream()
        .flatMap(
            c -> c.parts(p -> p.op() == Term.Op.NOT_POSITIVE || p.op() == Term.Op.ZERO).stream())
        .map(comparison -> comparison.operand(0))
        .distinct()
        .filter(term -> induction.determines(term) && !induction.isInvariant(term))
        .limit(MAX_COMPARISONS)
        .toList();
  }
}
