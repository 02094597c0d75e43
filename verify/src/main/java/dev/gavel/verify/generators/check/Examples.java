package dev.gavel.verify.generators.check;

import dev.gavel.verify.arithmetic.Answer;
import dev.gavel.verify.arithmetic.Model;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.replay.Witness;
import dev.gavel.verify.generators.symbolic.Elaboration;
import dev.gavel.verify.generators.symbolic.Facts;
import dev.gavel.verify.generators.symbolic.Scope;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the smallest inputs that meet a condition, and puts them in words. */
final class Examples {
  /** Of more sizes than this, only those that matter to a failure are shown. */
  private static final int MAX_SHOWN_WHOLE = 3;

  private final Elaboration elaboration;
  private final Knowledge knowledge;

  Examples(Elaboration elaboration, Knowledge knowledge) {
    this.elaboration = elaboration;
    this.knowledge = knowledge;
  }

  /**
   * Returns the least values, of which the sizes that matter are at least {@code floor}, or null.
   */
  @Nullable Model smallest(Term violation, int floor) {
    List<Term> involved = knowledge.withFacts(violation).variables();
    Map<Boolean, List<Term>> inputs =
        knowledge.inputs().stream().collect(Collectors.partitioningBy(involved::contains));
    Model own = least(violation, inputs.getOrDefault(true, List.of()), floor);
    if (own == null) {
      return null;
    }
    List<Term> others = inputs.getOrDefault(false, List.of());
    Model rest = least(knowledge.terms.truth(true), others, Math.max(floor, 1));
    rest = rest != null ? rest : least(knowledge.terms.truth(true), others, 0);
    Map<Term, Term> values = new HashMap<>(rest == null ? Map.of() : rest.values());
    values.putAll(own.values());
    return new Model(values);
  }

  private @Nullable Model least(Term violation, List<Term> inputs, int floor) {
    Term condition = violation;
    List<Term> costs = new ArrayList<>();
    for (Term input : inputs) {
      boolean isArgument = knowledge.facts.role(input) == Facts.Role.ARGUMENT;
      if (elaboration.declared().containsValue(input)
          || (isArgument && floor > 1 && !input.isCondition())) {
        condition = condition.and(input.atLeast(floor));
        costs.add(input.plus(-floor));
      } else if (isArgument && !input.isCondition()) {
        // Of two numbers of one magnitude, the negative is the likelier to go wrong.
        costs.add(input.isNegative().choose(input.times(-2).plus(-1), input.times(2)));
      }
    }
    Term total = costs.stream().reduce(knowledge.terms.number(0), Term::plus);
    Answer answer = knowledge.prover.smallest(knowledge.withFacts(condition), List.of(total));
    return answer instanceof Answer.Example example ? example.model() : null;
  }

  /** Returns the first round of the loops around a goal in which it fails, or null. */
  @Nullable Model earliest(Goal goal, Term point) {
    List<Term> rounds =
        goal.loops().stream().map(loop -> loop.variable().minus(loop.first()).abs()).toList();
    Answer answer =
        knowledge.prover.smallest(knowledge.withFacts(goal.violation()).and(point), rounds);
    return answer instanceof Answer.Example example ? example.model() : null;
  }

  Term pointOf(Model model) {
    return knowledge.terms.all(
        knowledge.inputs().stream().map(v -> v.equalTo(model.evaluate(v))).toList());
  }

  Model withSizes(Model model, Map<String, BigInteger> sizes) {
    Map<Term, Term> values = new HashMap<>(model.values());
    elaboration
        .sizes()
        .forEach(
            (type, size) -> {
              BigInteger used = sizes.get(type.name());
              if (size.isVariable() && used != null) {
                values.put(size, knowledge.terms.number(used));
              }
            });
    return new Model(values);
  }

  Witness witnessOf(Model model) {
    Map<String, BigInteger> sizes = new LinkedHashMap<>();
    elaboration
        .sizes()
        .forEach((type, size) -> sizes.put(type.name(), model.evaluate(size).value()));
    Map<String, BigInteger> arguments = new LinkedHashMap<>();
    for (Term input : knowledge.facts.having(Facts.Role.ARGUMENT)) {
      Term value = model.evaluate(input);
      arguments.put(input.name(), value.isTrue() ? BigInteger.ONE : value.value());
    }
    return new Witness(sizes, arguments, elaboration.staticArguments());
  }

  /** Returns the sizes and arguments that matter to a goal, and perhaps its loops' counters. */
  Map<String, String> valuesOf(Model model, Goal goal, boolean withCounters) {
    Map<String, String> values = new LinkedHashMap<>();
    Set<Term> sources = knowledge.sourcesOf(List.of(goal.violation()));
    List<Term> inputs = knowledge.inputs();
    boolean isFew =
        elaboration.declared().size() <= MAX_SHOWN_WHOLE
            || inputs.stream().noneMatch(sources::contains);
    for (Term input : inputs) {
      if (sources.contains(input) || (isFew && elaboration.declared().containsValue(input))) {
        values.put(input.name(), model.evaluate(input).toString());
      }
    }
    for (Scope.Rounds rounds : withCounters ? goal.loops() : List.<Scope.Rounds>of()) {
      rounds
          .counters()
          .forEach((name, counter) -> values.putIfAbsent(name, model.evaluate(counter).toString()));
    }
    return values;
  }
}
