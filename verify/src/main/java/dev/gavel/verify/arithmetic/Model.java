package dev.gavel.verify.arithmetic;

import java.util.HashMap;
import java.util.Map;

/** Constants for variables and flags. Those that it lacks are 0 and false. */
public record Model(Map<Term, Term> values) {
  /** Returns a number or truth value, unless that needs an enormous power of two. */
  public Term evaluate(Term term) {
    Terms terms = term.terms();
    Map<Term, Term> all = new HashMap<>();
    for (Term variable : term.variables()) {
      Term absent = variable.isCondition() ? terms.truth(false) : terms.number(0);
      all.put(variable, values.getOrDefault(variable, absent));
    }
    return terms.substitute(term, all);
  }
}
