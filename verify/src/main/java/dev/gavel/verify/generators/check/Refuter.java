package dev.gavel.verify.generators.check;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.verify.arithmetic.Model;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.replay.Replayer;
import dev.gavel.verify.generators.replay.Witness;
import dev.gavel.verify.generators.symbolic.Induction;
import dev.gavel.verify.generators.symbolic.Requirement;
import dev.gavel.verify.generators.symbolic.Subject;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Has the real elaborator try the smallest inputs that may break a goal. */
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

  private static final int MAX_REPLAYED_SIZE = 1 << 17;
  private static final long REPLAY_STEPS = 400_000;
  private static final long ENDLESS_STEPS = 10_000;

  private final Subject subject;
  private final Examples examples;
  private final Knowledge knowledge;
  private final Termination termination;
  private final Replayer replayer;
  private final Map<List<Object>, Optional<Replayer.Outcome>> outcomes = new HashMap<>();

  Refuter(
      Subject subject,
      Examples examples,
      Knowledge knowledge,
      Termination termination,
      Replayer replayer) {
    this.subject = subject;
    this.examples = examples;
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
      Model model = examples.smallest(isGuided ? untried : knowledge.terms.truth(true), floor);
      if (model == null && isGuided && floor != 1) {
        break;
      } else if (model == null) {
        continue;
      }
      Result result = attempt(goal, rivals, model);
      if (result.fault() != null) {
        return result;
      }
      untried = isGuided ? untried.and(otherThan(model, untried, rivals)) : untried;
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
            .getOrDefault(List.of(examples.witnessOf(model), REPLAY_STEPS), Optional.empty())
            .orElse(null);
    List<Diagnostic> errors = outcome == null ? List.of() : outcome.errors();
    List<Term> excluded = new ArrayList<>();
    Term point =
        knowledge.terms.all(
            examples.pointOf(model).conjuncts().stream()
                .filter(p -> involved.containsAll(p.variables()))
                .toList());
    excluded.add(point.isTrue() ? examples.pointOf(model) : point);
    for (Goal rival : rivals) {
      Term fails = knowledge.facts.plain(rival.violation());
      if (rival.induction() == null
          && rival.requirement() != Requirement.RANGE_FILL
          && knowledge.isAboutInputs(fails)
          && model.evaluate(fails).isTrue()
          && errors.stream().anyMatch(error -> Blame.isAtPlaceOf(rival, error, List.of()))) {
        excluded.add(fails);
      }
    }
    return knowledge.terms.any(excluded).not();
  }

  private static Result unsettled(String reason) {
    return new Result(null, null, reason, false);
  }

  private Result attempt(Goal goal, List<Goal> rivals, Model model) {
    Map<String, String> values = examples.valuesOf(model, goal, false);
    String where = values.isEmpty() ? "" : " with " + Finding.show(values);
    Induction induction = goal.induction();
    if (induction != null && !termination.neverEnds(induction, examples.pointOf(model))) {
      return unsettled("no quantity was found that falls in every round and has a lower bound");
    }
    Witness witness = examples.witnessOf(model);
    if (witness.sizes().values().stream()
        .anyMatch(size -> size.compareTo(BigInteger.valueOf(MAX_REPLAYED_SIZE)) > 0)) {
      return unsettled("it may fail" + where + ", which is too large to try");
    }
    boolean isEndless = goal.requirement() == Requirement.TERMINATION;
    Replayer.Outcome outcome = replay(witness, isEndless ? ENDLESS_STEPS : REPLAY_STEPS);
    if (outcome == null) {
      return unsettled("it may fail" + where + ", but no types were found to try that with");
    }
    Model used = examples.withSizes(model, outcome.sizes());
    Term point = examples.pointOf(used);
    Predicate<Goal> canFail = rival -> !knowledge.excludes(point.and(rival.violation()));
    for (Diagnostic error : outcome.errors()) {
      Model exact =
          Blame.isFaultOf(goal, error, rivals, canFail) ? examples.earliest(goal, point) : null;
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
    Replayer.Outcome outcome = replay(examples.witnessOf(new Model(Map.of())), REPLAY_STEPS);
    return outcome != null && outcome.isComplete() && outcome.errors().isEmpty();
  }
}
