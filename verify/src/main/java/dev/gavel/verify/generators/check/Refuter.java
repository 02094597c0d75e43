package dev.gavel.verify.generators.check;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.DiagnosticKind;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Answer;
import dev.gavel.verify.arithmetic.Model;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.replay.Replayer;
import dev.gavel.verify.generators.replay.Witness;
import dev.gavel.verify.generators.symbolic.Elaboration;
import dev.gavel.verify.generators.symbolic.Facts;
import dev.gavel.verify.generators.symbolic.Induction;
import dev.gavel.verify.generators.symbolic.Requirement;
import dev.gavel.verify.generators.symbolic.Scope;
import dev.gavel.verify.generators.symbolic.Subject;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the smallest inputs that break a goal, and has the real elaborator try them. */
final class Refuter {
  /**
   * How a search ended.
   *
   * @param fault what the real elaborator said, if it reproduced the failure
   * @param reason if not, why the goal is left open
   * @param isHidden whether that is because elaboration stops at another fault first
   */
  record Result(
      @Nullable Model model, @Nullable Diagnostic fault, String reason, boolean isHidden) {}

  /** The least size of each attempt. Sizes of zero come second, as they are seldom meant. */
  private static final List<Integer> FLOORS = List.of(1, 0, 2, 3, 4, 5, 8);

  /** Of more sizes than this, only those that matter to a failure are shown. */
  private static final int MAX_SHOWN_WHOLE = 3;

  private static final int MAX_REPLAYED_SIZE = 1 << 17;
  private static final long REPLAY_STEPS = 400_000;
  private static final long ENDLESS_STEPS = 10_000;

  private final Subject subject;
  private final Elaboration elaboration;
  private final Knowledge knowledge;
  private final Termination termination;
  private final Replayer replayer;
  private final Map<List<Object>, Optional<Replayer.Outcome>> outcomes = new HashMap<>();

  Refuter(
      Subject subject,
      Elaboration elaboration,
      Knowledge knowledge,
      Termination termination,
      Replayer replayer) {
    this.subject = subject;
    this.elaboration = elaboration;
    this.knowledge = knowledge;
    this.termination = termination;
    this.replayer = replayer;
  }

  /** {@code rivals} are the definition's other goals that are not proved. */
  Result refute(Goal goal, List<Goal> rivals) {
    // The real elaborator has the last word, so the search can do without the harder conditions.
    Term untried =
        knowledge.allows(goal.violation())
            ? goal.violation()
            : knowledge.simplePartsOf(goal.reach()).and(goal.holds().not());
    Result open = null;
    for (int floor : FLOORS) {
      // Once a counterexample has proved false, the solver's choice is no better than any other.
      boolean isGuided = floor < 2 || open == null || open.isHidden();
      Model model = smallest(isGuided ? untried : knowledge.terms.truth(true), floor);
      if (model == null && isGuided && floor != 1) {
        break;
      } else if (model == null) {
        continue;
      }
      Result result = attempt(goal, rivals, model);
      if (result.fault() != null) {
        return result;
      }
      untried = untried.and(isGuided ? otherThan(model, untried, rivals) : untried);
      open = open == null ? result : open;
    }
    return open != null
        ? open
        : unsettled("the solver could neither prove it nor find a counterexample");
  }

  /** Rules out a failed attempt, and with it all that would fail for the same other fault. */
  private Term otherThan(Model model, Term violation, List<Goal> rivals) {
    List<Term> involved = knowledge.withFacts(violation).variables();
    Replayer.Outcome outcome =
        outcomes
            .getOrDefault(List.of(witnessOf(model), REPLAY_STEPS), Optional.empty())
            .orElse(null);
    List<Diagnostic> errors = outcome == null ? List.of() : outcome.errors();
    List<Term> excluded = new ArrayList<>();
    Term point =
        knowledge.terms.all(
            pointOf(model).conjuncts().stream()
                .filter(p -> involved.containsAll(p.variables()))
                .toList());
    excluded.add(point.isTrue() ? pointOf(model) : point);
    for (Goal rival : rivals) {
      Term fails = knowledge.facts.plain(rival.violation());
      if (rival.induction() == null
          && rival.requirement() != Requirement.RANGE_FILL
          && knowledge.isAboutInputs(fails)
          && model.evaluate(fails).isTrue()
          && errors.stream().anyMatch(error -> isAtPlaceOf(rival, error, List.of()))) {
        excluded.add(fails);
      }
    }
    return knowledge.terms.any(excluded).not();
  }

  private static Result unsettled(String reason) {
    return new Result(null, null, reason, false);
  }

  /** Returns the first round of the loops around a goal in which it fails, or null. */
  @Nullable Model earliest(Goal goal, Term point) {
    List<Term> rounds =
        goal.loops().stream().map(loop -> loop.variable().minus(loop.first()).abs()).toList();
    Answer answer =
        knowledge.prover.smallest(knowledge.withFacts(goal.violation()).and(point), rounds);
    return answer instanceof Answer.Example example ? example.model() : null;
  }

  private Result attempt(Goal goal, List<Goal> rivals, Model model) {
    Map<String, String> values = valuesOf(model, goal, false);
    String where = values.isEmpty() ? "" : " with " + Finding.show(values);
    Induction induction = goal.induction();
    if (induction != null && !termination.neverEnds(induction, pointOf(model))) {
      return unsettled("no quantity was found that falls in every round and has a lower bound");
    }
    Witness witness = witnessOf(model);
    if (witness.sizes().values().stream()
        .anyMatch(size -> size.compareTo(BigInteger.valueOf(MAX_REPLAYED_SIZE)) > 0)) {
      return unsettled("it may fail" + where + ", which is too large to try");
    }
    boolean isEndless = goal.requirement() == Requirement.TERMINATION;
    Replayer.Outcome outcome = replay(witness, isEndless ? ENDLESS_STEPS : REPLAY_STEPS);
    if (outcome == null) {
      return unsettled("it may fail" + where + ", but no types were found to try that with");
    }
    Model used = withSizes(model, outcome.sizes());
    for (Diagnostic error : outcome.errors()) {
      Model exact =
          isFaultOf(goal, error, rivals, pointOf(used)) ? earliest(goal, pointOf(used)) : null;
      if (exact != null) {
        return new Result(exact, error, "", false);
      }
    }
    if (outcome.errors().isEmpty()) {
      return unsettled("no proof was found, though it elaborates" + where);
    }
    Diagnostic other = outcome.errors().get(0);
    return new Result(
        null,
        null,
        "it may fail"
            + where
            + ", but elaboration stops first at "
            + other.span()
            + ": "
            + other.message(),
        true);
  }

  Replayer.@Nullable Outcome replay(Witness witness, long steps) {
    return outcomes
        .computeIfAbsent(
            List.of(witness, steps),
            key -> Optional.ofNullable(replayer.replay(subject, witness, steps)))
        .orElse(null);
  }

  /** Whether the definition has just one elaboration, and that has no error. */
  boolean elaboratesWhole() {
    if (!subject.hasOneUse()) {
      return false;
    }
    Replayer.Outcome outcome = replay(witnessOf(new Model(Map.of())), REPLAY_STEPS);
    return outcome != null && outcome.isComplete() && outcome.errors().isEmpty();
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

  Term pointOf(Model model) {
    return knowledge.terms.all(
        knowledge.inputs().stream().map(v -> v.equalTo(model.evaluate(v))).toList());
  }

  private Model withSizes(Model model, Map<String, BigInteger> sizes) {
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

  private Witness witnessOf(Model model) {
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

  /**
   * Whether an error is the goal's: it is at the goal's place, or no rival could have caused it.
   */
  private boolean isFaultOf(Goal goal, Diagnostic error, List<Goal> rivals, Term point) {
    if (!canCause(goal, error)) {
      return false;
    }
    return switch (goal.requirement()) {
      case TYPE_VALUE, TERMINATION -> true;
      case ASSIGNED -> error.message().contains("`" + goal.subject() + "`");
      default ->
          isAtPlaceOf(goal, error, rivals)
              || rivals.stream()
                  .allMatch(
                      r -> !canCause(r, error) || knowledge.excludes(point.and(r.violation())));
    };
  }

  private static boolean canCause(Goal goal, Diagnostic error) {
    return kindsOf(goal.requirement()).stream().anyMatch(kind -> kind.code().equals(error.code()));
  }

  private static boolean isAtPlaceOf(Goal goal, Diagnostic error, List<Goal> rivals) {
    Span own = goal.context().own();
    Span site = goal.context().site();
    boolean isReachedOtherwise =
        rivals.stream()
            .anyMatch(r -> r.context().site().equals(site) && !r.context().own().equals(own));
    boolean isFromHere =
        isOnLine(error.span(), own)
            || error.notes().stream().anyMatch(n -> isOnLine(n.span(), own));
    return error.span().isInUserSource()
        && (isAt(error, site) || isAt(error, goal.position()))
        && (!isReachedOtherwise || isFromHere);
  }

  private static boolean isAt(Diagnostic error, Span span) {
    return isOnLine(error.span(), span) && error.span().column() == span.column();
  }

  private static boolean isOnLine(Span first, Span second) {
    return first.isKnown() && first.line() == second.line() && first.file().equals(second.file());
  }

  private static Set<DiagnosticKind> kindsOf(Requirement requirement) {
    return switch (requirement) {
      case RANGE_FILL -> Set.of();
      case INDEX, RANGE, RANGE_WIDTH, LENGTH, NO_ERROR ->
          // The second comes of a message that quotes an Integer chosen at run time.
          Set.of(EvaluationFault.DESIGN_ERROR, EvaluationFault.NOT_STATIC);
      case LITERAL -> Set.of(EvaluationFault.LITERAL_OUT_OF_RANGE);
      case DIVISOR -> Set.of(EvaluationFault.DIVISION_BY_ZERO);
      case EXPONENT -> Set.of(EvaluationFault.NEGATIVE_EXPONENT);
      case LOGARITHM -> Set.of(EvaluationFault.LOGARITHM_OF_NON_POSITIVE);
      case TYPE_VALUE -> Set.of(EvaluationFault.TYPE_HAS_NO_VALUE);
      case ASSIGNED -> Set.of(EvaluationFault.UNINITIALIZED);
      case TERMINATION -> Set.of(EvaluationFault.TOO_MANY_STEPS, EvaluationFault.CYCLIC_VALUE);
      case STATIC ->
          Set.of(
              EvaluationFault.NOT_STATIC,
              ElaborationFault.DYNAMIC_MODULE,
              ElaborationFault.DYNAMIC_RULES,
              ElaborationFault.DYNAMIC_PARAMETER);
    };
  }
}
