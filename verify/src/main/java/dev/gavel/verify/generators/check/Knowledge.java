package dev.gavel.verify.generators.check;

import dev.gavel.frontend.eval.Limits;
import dev.gavel.verify.arithmetic.Answer;
import dev.gavel.verify.arithmetic.Prover;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verify.generators.symbolic.Elaboration;
import dev.gavel.verify.generators.symbolic.Event;
import dev.gavel.verify.generators.symbolic.Facts;
import dev.gavel.verify.generators.symbolic.Induction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Asks the prover about one definition, with the facts that bear on each question. */
final class Knowledge {
  private static final int MAX_SIMPLE = 24;

  final Facts facts;
  final Terms terms;
  final Prover prover;

  /** A fact, and its place among the assumptions; provisos come before all. */
  private record Premise(Term condition, int number, boolean isLinear) {}

  private final Map<Term, List<Premise>> premises = new HashMap<>();
  private final Map<Term, Induction> owners = new HashMap<>();
  private final Map<Induction, Term> inRound = new HashMap<>();
  private final Map<Induction, Term> atExit = new HashMap<>();
  private final Map<Term, Boolean> simple = new HashMap<>();
  private int assumptions;
  private int assumptionsInForce = Integer.MAX_VALUE;

  Knowledge(Elaboration elaboration, Terms terms, Prover prover) {
    this.facts = elaboration.facts();
    this.terms = terms;
    this.prover = prover;
    facts.provisos().forEach(this::assume);
    for (Event event : elaboration.trace().events()) {
      if (event instanceof Event.Repetition repetition) {
        Induction induction = repetition.induction();
        induction.parameters().forEach(parameter -> owners.put(parameter, induction));
        for (Term exit : induction.exits()) {
          exit.variables().stream()
              .filter(v -> v.id() >= induction.end())
              .forEach(v -> owners.put(v, induction));
        }
      }
    }
  }

  /** The variables that a user of the definition picks. */
  List<Term> inputs() {
    List<Term> inputs = new ArrayList<>(facts.having(Facts.Role.SIZE));
    inputs.addAll(facts.having(Facts.Role.ARGUMENT));
    return inputs;
  }

  /** Whether the inputs alone decide a condition. */
  boolean isAboutInputs(Term condition) {
    return facts.plain(condition).variables().stream().allMatch(this::isInput);
  }

  /** Whether a variable stands for something that was not followed exactly. */
  boolean isForgotten(Term variable) {
    Induction owner = owners.get(variable);
    boolean isCounter =
        owner != null && owner.isLoop() && owner.parameters().indexOf(variable) == 0;
    return facts.role(variable) == Facts.Role.INTERNAL
        && !isCounter
        && !facts.plain(variable).isTrue();
  }

  /** Returns the parts of a condition that a reader of the source can recognize. */
  Term readable(Term condition) {
    return terms.all(
        condition.conjuncts().stream()
            .filter(part -> facts.plain(part).equals(part))
            .filter(part -> part.variables().stream().noneMatch(this::isForgotten))
            .toList());
  }

  /** Leaves out the large parts of a conjunction, which few proofs need and which slow them all. */
  Term simplePartsOf(Term condition) {
    return terms.all(
        condition.conjuncts().stream()
            .filter(part -> simple.computeIfAbsent(part, p -> p.size() <= MAX_SIMPLE))
            .toList());
  }

  /** Returns what must hold to avoid a violation. */
  Term needed(Term violation) {
    return terms.any(facts.plain(violation).conjuncts().stream().map(Term::not).toList());
  }

  /** Takes a condition on the inputs as true from now on. */
  void assume(Term condition) {
    Premise premise =
        new Premise(
            condition, assumptions++, condition.isLinear() && condition.size() <= MAX_SIMPLE);
    for (Term variable : facts.plain(condition).variables()) {
      premises.computeIfAbsent(variable, unused -> new ArrayList<>()).add(premise);
    }
  }

  /** How many conditions have been assumed so far. */
  int assumptions() {
    return assumptions;
  }

  /** Leaves out all assumptions but the first so many. */
  void limitAssumptions(int count) {
    assumptionsInForce = count;
  }

  /** Takes a condition on an induction's parameters as true in each round and after the last. */
  void setInvariant(Induction induction, Term invariant) {
    inRound.put(induction, induction.path().implies(invariant));
    atExit.put(induction, induction.path().implies(at(induction, induction.exits(), invariant)));
  }

  boolean hasInvariant(Induction induction) {
    return inRound.containsKey(induction);
  }

  /** Returns a term with the induction's parameters replaced. */
  Term at(Induction induction, List<Term> values, Term term) {
    Map<Term, Term> replacements = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      replacements.put(induction.parameters().get(i), values.get(i));
    }
    return terms.substitute(term, replacements);
  }

  /** Returns the condition together with all that is known of its variables. */
  Term withFacts(Term condition) {
    return withFacts(condition, premise -> true);
  }

  /** Likewise, but of the provisos that are hard on the solver only those on its own variables. */
  private Term withEasyFacts(Term condition) {
    List<Term> own = condition.variables();
    return withFacts(
        condition,
        premise -> premise.isLinear() || own.containsAll(premise.condition().variables()));
  }

  private Term withFacts(Term condition, Predicate<Premise> isWanted) {
    Set<Term> all = new LinkedHashSet<>(List.of(condition));
    reach(
        List.of(condition),
        variable -> {
          List<Term> known = new ArrayList<>();
          for (Premise premise : premises.getOrDefault(variable, List.of())) {
            if (premise.number() < assumptionsInForce && isWanted.test(premise)) {
              known.add(premise.condition());
            }
          }
          Term definition = facts.about(variable);
          Induction owner = owners.get(variable);
          Term invariant =
              owner == null ? null : (variable.id() < owner.end() ? inRound : atExit).get(owner);
          known.add(definition == null ? terms.truth(true) : definition);
          known.add(invariant == null ? terms.truth(true) : invariant);
          all.addAll(known);
          return known;
        });
    return terms.all(all);
  }

  /** Returns the variables that the values of some terms depend on. */
  Set<Term> sourcesOf(List<Term> roots) {
    Set<Induction> seen = new HashSet<>();
    return reach(
        roots,
        variable -> {
          List<Term> sources = new ArrayList<>();
          Induction owner = owners.get(variable);
          if (owner != null && seen.add(owner)) {
            sources.addAll(owner.entries());
            owner.steps().forEach(step -> sources.addAll(step.terms()));
          }
          return sources;
        });
  }

  /** Returns the inductions that have a say in some terms. */
  List<Induction> inductionsOf(List<Term> roots) {
    return sourcesOf(roots).stream()
        .filter(owners::containsKey)
        .map(owners::get)
        .distinct()
        .toList();
  }

  private static Set<Term> reach(List<Term> roots, Function<Term, List<Term>> more) {
    Set<Term> variables = new LinkedHashSet<>();
    BitSet seen = new BitSet();
    Deque<Term> waiting = new ArrayDeque<>(roots);
    while (!waiting.isEmpty()) {
      Term term = waiting.remove();
      if (!seen.get(term.id())) {
        seen.set(term.id());
        waiting.addAll(term.operands());
        if (term.isVariable()) {
          variables.add(term);
          waiting.addAll(more.apply(term));
        }
      }
    }
    return variables;
  }

  /** Looks for an example within the sizes that the elaborator can build. */
  Answer satisfy(Term condition) {
    return withinLimits(withFacts(condition));
  }

  /** Likewise, but the example may break a proviso. */
  Answer satisfyRoughly(Term condition) {
    return withinLimits(withEasyFacts(condition));
  }

  private Answer withinLimits(Term known) {
    Term greatest = terms.number(Limits.GREATEST_WIDTH);
    List<Term> bounds = new ArrayList<>();
    for (Term variable : known.variables()) {
      if (!variable.isCondition() && isInput(variable)) {
        bounds.add(variable.atMost(greatest).and(variable.atLeast(greatest.negated())));
      }
    }
    Term limits = terms.all(bounds);
    Answer answer = prover.satisfy(known);
    boolean isSettled =
        answer instanceof Answer.Never
            || (answer instanceof Answer.Example example
                && example.model().evaluate(limits).isTrue());
    return isSettled ? answer : prover.satisfy(known.and(limits));
  }

  private boolean isInput(Term variable) {
    return facts.role(variable) == Facts.Role.SIZE || facts.role(variable) == Facts.Role.ARGUMENT;
  }

  boolean excludesEasily(Term condition) {
    return satisfyRoughly(condition) instanceof Answer.Never;
  }

  boolean excludes(Term condition) {
    return excludesEasily(condition) || satisfy(condition) instanceof Answer.Never;
  }

  boolean allows(Term condition) {
    return satisfy(condition) instanceof Answer.Example;
  }
}
