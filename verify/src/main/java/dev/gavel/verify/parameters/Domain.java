package dev.gavel.verify.parameters;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The variables of one module's proof, and the values that they range over. */
final class Domain {
  private final Terms terms;
  private final Map<Term, Parameter> parameters = new LinkedHashMap<>();

  /** The parameters that follow others. */
  private final Map<Term, Term> derived = new LinkedHashMap<>();

  private final Map<Term, Term> bounds = new HashMap<>();
  private final List<Term> assumptions = new ArrayList<>();
  private final Map<List<Object>, Term> opaque = new HashMap<>();

  /** The variables that may take values which elaboration never gives, and what they depend on. */
  private final Map<Term, List<Term>> inexact = new HashMap<>();

  /** A parameter that can take any value within its bounds. */
  record Parameter(Term variable, Type type, Term byDefault, boolean text) {}

  Domain(Terms terms) {
    this.terms = terms;
  }

  void add(Parameter parameter, Term bound) {
    parameters.put(parameter.variable, parameter);
    bounds.put(parameter.variable, bound);
  }

  Term derive(String name, Term value) {
    Term variable = terms.variable(name);
    derived.put(variable, resolve(value));
    return variable;
  }

  void assume(Term condition) {
    assumptions.addAll(resolve(condition).conjuncts());
  }

  /**
   * Stands for a value that is not modelled. The same operation on the same terms gives the same.
   */
  Term opaque(Object operation, List<Term> operands) {
    List<Term> resolved = operands.stream().map(this::resolve).toList();
    return opaque.computeIfAbsent(List.of(operation, resolved), unused -> inexact("?", resolved));
  }

  Term inexact(String name, List<Term> inputs) {
    Term variable = terms.variable(name);
    inexact.put(variable, inputs);
    return variable;
  }

  boolean isExact(Term query) {
    return query.variables().stream().noneMatch(inexact::containsKey);
  }

  private Term resolve(Term term) {
    return terms.substitute(term, derived);
  }

  /** The condition, together with all that is known of the variables that bear on it. */
  Term restrict(Term condition) {
    return restrict(condition, assumptions);
  }

  /** The parameters that a condition depends on itself, rather than through an assumption. */
  List<Parameter> involvedIn(Term condition) {
    return parametersOf(restrict(condition, List.of()));
  }

  private Term restrict(Term condition, List<Term> assumed) {
    Set<Term> facts = new LinkedHashSet<>(List.of(resolve(condition)));
    Set<Term> seen = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>(resolve(condition).variables());
    while (!pending.isEmpty()) {
      Term variable = pending.pop();
      if (seen.add(variable)) {
        List<Term> more =
            new ArrayList<>(List.of(resolve(bounds.getOrDefault(variable, terms.truth(true)))));
        assumed.stream().filter(assumption -> assumption.mentions(variable)).forEach(more::add);
        facts.addAll(more);
        more.addAll(inexact.getOrDefault(variable, List.of()));
        more.forEach(term -> pending.addAll(resolve(term).variables()));
      }
    }
    return terms.all(facts);
  }

  /** The parameters of a restricted condition, in the order of their declarations. */
  List<Parameter> parametersOf(Term query) {
    List<Term> variables = query.variables();
    return parameters.values().stream()
        .filter(parameter -> variables.contains(parameter.variable))
        .toList();
  }

  /** The term for these values of some parameters, and the defaults of the others. */
  Term at(Map<Parameter, Term> values, Term term) {
    Map<Term, Term> all = new HashMap<>();
    for (Parameter parameter : parameters.values()) {
      all.put(
          parameter.variable,
          values.getOrDefault(parameter, terms.substitute(resolve(parameter.byDefault), all)));
    }
    return terms.substitute(resolve(term), all);
  }
}
