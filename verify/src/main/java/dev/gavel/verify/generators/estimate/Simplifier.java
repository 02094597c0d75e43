package dev.gavel.verify.generators.estimate;

import dev.gavel.verify.arithmetic.Prover;
import dev.gavel.verify.arithmetic.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes out of a formula the choices and wrappings that make no difference where it applies. */
record Simplifier(Prover prover, Term premises) {
  private static final int MAX_QUESTIONS = 200;

  Simplifier given(Term condition) {
    return new Simplifier(prover, premises.and(condition));
  }

  Term simplify(Term formula) {
    Term result = formula;
    Set<Term> kept = new HashSet<>();
    for (int asked = 0; asked < MAX_QUESTIONS; asked++) {
      List<Term> open =
          result.parts(
              p -> (p.op() == Term.Op.CHOICE || p.op() == Term.Op.MODULO) && !kept.contains(p));
      if (open.isEmpty()) {
        break;
      }
      Term part = open.get(0);
      Term simpler = part.op() == Term.Op.CHOICE ? simplifyChoice(part) : simplifyModulo(part);
      kept.add(simpler);
      result = result.terms().substitute(result, Map.of(part, simpler));
    }
    return gathered(result);
  }

  private Term simplifyModulo(Term part) {
    return holds(part.equalTo(part.operand(0))) ? part.operand(0) : part;
  }

  private Term simplifyChoice(Term choice) {
    for (Term arm : choice.operands().subList(1, 3)) {
      if (holds(choice.equalTo(arm))) {
        return arm;
      }
    }
    Term simpler = choice;
    List<Term> needed = new ArrayList<>(choice.operand(0).conjuncts());
    for (Term part : choice.operand(0).conjuncts()) {
      needed.remove(part);
      Term without = choice.terms().all(needed).choose(choice.operand(1), choice.operand(2));
      if (holds(without.equalTo(choice))) {
        simpler = without;
      } else {
        needed.add(part);
      }
    }
    return simpler;
  }

  /** Makes one choice of the summands that choose by the same condition. */
  private static Term gathered(Term formula) {
    if (formula.op() != Term.Op.SUM) {
      return formula;
    }
    Map<Term, List<Term>> choices = new LinkedHashMap<>();
    Term result = formula;
    for (Term part : formula.operands()) {
      if (part.op() == Term.Op.CHOICE) {
        result = result.minus(part);
        choices.computeIfAbsent(part.operand(0), condition -> new ArrayList<>()).add(part);
      }
    }
    for (Map.Entry<Term, List<Term>> alike : choices.entrySet()) {
      result =
          result.plus(
              alike.getKey().choose(sumOf(alike.getValue(), 1), sumOf(alike.getValue(), 2)));
    }
    return result;
  }

  private static Term sumOf(List<Term> choices, int arm) {
    return choices.stream().map(choice -> choice.operand(arm)).reduce(Term::plus).orElseThrow();
  }

  private boolean holds(Term condition) {
    return prover.proves(premises.implies(condition));
  }
}
