package dev.gavel.verify.generators.estimate;

import dev.gavel.verify.arithmetic.Prover;
import dev.gavel.verify.arithmetic.Term;
import java.util.HashSet;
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
    return result;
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
    List<Term> needed =
        choice.operand(0).conjuncts().stream().filter(part -> !holds(part)).toList();
    return choice.terms().all(needed).choose(choice.operand(1), choice.operand(2));
  }

  private boolean holds(Term condition) {
    return prover.proves(premises.implies(condition));
  }
}
