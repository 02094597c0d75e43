package dev.gavel.verify.generators.estimate;

import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.ir.diag.CheckFault;
import dev.gavel.verify.arithmetic.Answer;
import dev.gavel.verify.arithmetic.Prover;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verify.generators.estimate.Tally.Item;
import dev.gavel.verify.generators.symbolic.Elaboration;
import dev.gavel.verify.generators.symbolic.Event;
import dev.gavel.verify.generators.symbolic.Facts;
import dev.gavel.verify.generators.symbolic.Settings;
import dev.gavel.verify.generators.symbolic.Subject;
import dev.gavel.verify.generators.symbolic.SymbolicElaborator;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Turns the events of a symbolic elaboration into an {@link Estimate}. */
public final class Estimator {
  public static final long DEFAULT_MAX_STEPS = 4_000_000;

  private record Kind(String name, String width) {}

  private static final Comparator<Kind> BY_NAME =
      Comparator.comparing(Kind::name)
          .thenComparing(kind -> kind.width().length())
          .thenComparing(Kind::width);

  private static final Duration SOLVER_LIMIT = Duration.ofMillis(100);
  private static final int USUAL_UNROLLING = 256;

  private final Terms terms;
  private final Prices prices;
  private final Simplifier simplifier;
  private final List<Term> inputs;
  private final Map<String, Term> unknowns = new LinkedHashMap<>();
  private final Map<Term, String> meanings = new LinkedHashMap<>();
  private final List<Item> state = new ArrayList<>();
  private final List<Item> gates = new ArrayList<>();
  private final List<Item> rules = new ArrayList<>();
  private final List<Item> writes = new ArrayList<>();
  private final Map<Kind, List<Item>> operators = new TreeMap<>(BY_NAME);
  private final Map<Kind, List<Item>> instances = new TreeMap<>(BY_NAME);
  private final List<Event.Call> calls = new ArrayList<>();
  private boolean isClosed = true;

  private Estimator(Packages packages, Facts facts, Terms terms, Prover prover) {
    this.terms = terms;
    this.prices = new Prices(packages, terms);
    this.inputs = new ArrayList<>(facts.having(Facts.Role.SIZE));
    inputs.addAll(facts.having(Facts.Role.ARGUMENT));
    Term premises = terms.all(facts.provisos());
    for (Term input : inputs) {
      Term fact = facts.about(input);
      premises = premises.and(fact == null ? premises : fact);
    }
    this.simplifier = new Simplifier(prover, premises);
  }

  /**
   * Estimates a module or function, with {@code values} for some of its sizes and arguments. Needs
   * a deep stack.
   *
   * @throws dev.gavel.ir.diag.CompileError if the values do not suit it
   */
  public static Estimate estimate(
      Subject subject, Map<String, BigInteger> values, Packages packages, long maxSteps) {
    for (String name : values.keySet()) {
      if (!subject
          .namesOfNumbers()
          .contains(name.split("\\.", -1)[0].replaceAll("^length\\((.*?)\\)?$", "$1"))) {
        throw CheckFault.NO_SUCH_SIZE
            .error(subject.span(), subject.name(), name)
            .withNote(
                subject.namesOfNumbers().isEmpty()
                    ? "it has none"
                    : "it has " + String.join(", ", subject.namesOfNumbers()));
      }
    }
    try (Prover prover = new Prover(SOLVER_LIMIT)) {
      // With every size given, what has no closed form is followed round by round instead.
      for (int unrolling = USUAL_UNROLLING; ; unrolling = Integer.MAX_VALUE) {
        Terms terms = new Terms();
        Settings settings = new Settings(true, unrolling, maxSteps, values, Set.of());
        Elaboration elaboration =
            SymbolicElaborator.elaborate(
                subject, packages, new GroundSolver(packages), settings, terms);
        if (elaboration == null) {
          throw CheckFault.TOO_LARGE
              .error(subject.span(), subject.name(), maxSteps)
              .withNote("`--check-steps` raises the limit");
        }
        Estimator estimator = new Estimator(packages, elaboration.facts(), terms, prover);
        if (prover.satisfy(estimator.simplifier.premises()) instanceof Answer.Never) {
          throw CheckFault.UNMET_PROVISOS.error(subject.span(), subject.name());
        }
        Estimate estimate = estimator.count(elaboration);
        if (estimator.isClosed || !estimate.variables().isEmpty() || unrolling > USUAL_UNROLLING) {
          return estimate;
        }
      }
    }
  }

  private Estimate count(Elaboration elaboration) {
    Simplifier positive = simplifier;
    for (Term input : inputs) {
      boolean isPicked =
          elaboration.declared().containsValue(input)
              || elaboration.facts().role(input) == Facts.Role.ARGUMENT;
      if (isPicked && !input.isCondition()) {
        Simplifier narrower = positive.given(input.atLeast(1));
        positive =
            simplifier.prover().satisfy(narrower.premises()) instanceof Answer.Example
                ? narrower
                : positive;
      }
    }
    for (Event event : elaboration.trace().events()) {
      if (event instanceof Event.Cost cost) {
        add(cost, positive);
      } else if (event instanceof Event.Instance instance) {
        add(instance);
      } else if (event instanceof Event.Call call) {
        calls.add(call);
      }
    }
    Set<Term> constants = new HashSet<>(inputs);
    constants.addAll(meanings.keySet());
    Tally tally = new Tally(positive, constants, calls);
    Term stateBits = tally.total(state, true);
    Term gateCount = tally.total(gates, false);
    List<Estimate.Row> operatorRows = rows(operators, tally, false);
    List<Estimate.Row> instanceRows = rows(instances, tally, true);
    Term ruleCount = tally.total(rules, false);
    Term writeCount = tally.total(writes, false);
    List<Term> variables =
        Stream.of(stateBits, gateCount, ruleCount, writeCount)
            .flatMap(t -> t.variables().stream())
            .distinct()
            .toList();
    List<String> notes = new ArrayList<>();
    for (Term variable : variables) {
      boolean isOpen = !inputs.contains(variable) && !meanings.containsKey(variable);
      isClosed &= !isOpen;
      if (meanings.containsKey(variable) || (isOpen && !tally.isStandIn(variable))) {
        notes.add(
            variable
                + ": "
                + meanings.getOrDefault(
                    variable,
                    inputs.isEmpty()
                        ? "this was not found within the limit of `--check-steps`"
                        : "no formula was found for this; give every size for a number"));
      }
    }
    return new Estimate(
        inputs.stream()
            .filter(
                v ->
                    elaboration.declared().containsValue(v)
                        || elaboration.facts().role(v) == Facts.Role.ARGUMENT)
            .toList(),
        stateBits,
        gateCount,
        operatorRows,
        instanceRows,
        ruleCount,
        writeCount,
        tally.definitions(),
        notes);
  }

  private static List<Estimate.Row> rows(
      Map<Kind, List<Item>> kinds, Tally tally, boolean isExact) {
    List<Estimate.Row> rows = new ArrayList<>();
    kinds.forEach(
        (kind, items) ->
            rows.add(new Estimate.Row(kind.name(), kind.width(), tally.total(items, isExact))));
    rows.removeIf(row -> row.count().isNumber(0));
    return rows;
  }

  private void add(Event.Cost cost, Simplifier known) {
    Item one = new Item(cost.context(), terms.number(1));
    switch (cost.resource()) {
      case RULE -> rules.add(one);
      case WRITE -> writes.add(one);
      case OPERATOR -> {
        Term given = cost.width();
        Term width =
            given != null
                ? known.simplify(given)
                : unknown("width", "a value", "a width that is not known");
        operators
            .computeIfAbsent(new Kind(cost.name(), width.toString()), kind -> new ArrayList<>())
            .add(one);
        gates.add(new Item(cost.context(), prices.gatesOf(cost.name(), width)));
      }
      case FUNCTION -> {
        operators.computeIfAbsent(new Kind(cost.name(), ""), kind -> new ArrayList<>()).add(one);
        gates.add(
            new Item(
                cost.context(),
                unknown("gates", cost.name(), "the caller supplies this function")));
      }
      case MODULE -> {
        instances.computeIfAbsent(new Kind(cost.name(), ""), kind -> new ArrayList<>()).add(one);
        state.add(
            new Item(
                cost.context(), unknown("state", cost.name(), "the caller supplies this module")));
        gates.add(
            new Item(
                cost.context(), unknown("gates", cost.name(), "the caller supplies this module")));
      }
    }
  }

  private void add(Event.Instance instance) {
    String module = instance.module();
    String reason = "no cost is declared for this Verilog module";
    Term bits = prices.of(instance, Prices.STATE_BITS);
    Term logic = prices.of(instance, Prices.GATES);
    state.add(new Item(instance.context(), bits != null ? bits : unknown("state", module, reason)));
    gates.add(
        new Item(instance.context(), logic != null ? logic : unknown("gates", module, reason)));
    instances
        .computeIfAbsent(new Kind(module, ""), kind -> new ArrayList<>())
        .add(new Item(instance.context(), terms.number(1)));
  }

  private Term unknown(String measure, String owner, String reason) {
    Term variable = unknowns.computeIfAbsent(measure + "(" + owner + ")", terms::variable);
    meanings.put(variable, reason);
    return variable;
  }
}
