package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Model;
import dev.gavel.verify.refine.machine.Budget;
import dev.gavel.verify.refine.machine.Finding;
import dev.gavel.verify.refine.machine.LimitReached;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Move;
import dev.gavel.verify.refine.machine.Relation;
import dev.gavel.verify.refine.machine.RuleMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a relation is a simulation, with one question for the reset and one for each move of
 * the implementation: can it be that none of the specification's answers will do?
 */
public final class Induction {
  private final Machine impl;
  private final Machine spec;
  private final @Nullable Relation relation;
  private final RuleMap map;
  private final Smt smt;

  /**
   * One way for the specification to follow a step.
   *
   * @param attempts the method, if one was called, and then rules
   * @param showsSame whether together they show what the step did
   */
  private record Answer(List<Attempt> attempts, BoolExpr showsSame, State end) {}

  private Induction(Machine impl, Machine spec, @Nullable Relation relation, RuleMap map, Smt smt) {
    this.impl = impl;
    this.spec = spec;
    this.relation = relation;
    this.map = map;
    this.smt = smt;
  }

  /** Without a relation, it tries the one in which state of the same name is equal. */
  public static Finding check(
      Machine impl, Machine spec, @Nullable Relation relation, RuleMap map, Budget budget) {
    return Smt.run(budget, smt -> new Induction(impl, spec, relation, map, smt).prove());
  }

  private Finding prove() {
    Finding failure = checkReset();
    State implBefore = State.any(impl, smt);
    State specBefore = State.any(spec, smt);
    BoolExpr related = new Clauses(relation, implBefore, specBefore, smt).hold();
    List<Attempt> steps = new ArrayList<>();
    for (Move move : impl.moves()) {
      if (failure == null) {
        Attempt step = Attempt.free(move, implBefore, smt);
        steps.add(step);
        failure = checkStep(step, implBefore, specBefore, related);
      }
    }
    if (failure != null) {
      return failure;
    }
    return new Finding.Proved(
        relation == null
            ? "by induction, as state of the same name stays equal"
            : "by induction on `" + relation.machine().name() + "`",
        steps.stream().filter(step -> isIdle(step, related)).map(Attempt::move).toList());
  }

  /** Only a warning hangs on this, so it must not cost the verdict. */
  private boolean isIdle(Attempt step, BoolExpr related) {
    try {
      return smt.solve(List.of(related, step.enabled())) == null;
    } catch (LimitReached limit) {
      return false;
    }
  }

  private @Nullable Finding checkReset() {
    State start = State.afterReset(impl, new Chooser.Free(smt), smt);
    Function<Chooser, List<Answer>> answers =
        chooser -> {
          Answer none = new Answer(List.of(), smt.yes, State.afterReset(spec, chooser, smt));
          return withRules(none, null, chooser);
        };
    Failure failure = refute(smt.yes, start, smt.no, new Chooser.Guess(start, spec, smt), answers);
    return failure == null
        ? null
        : new Finding.NotInductive(
            null,
            start.cells(List.of(), failure.model, smt),
            failure.answers.get(0).end.cells(List.of(), failure.model, smt),
            failure.reasons);
  }

  private @Nullable Finding checkStep(
      Attempt step, State implBefore, State specBefore, BoolExpr related) {
    Failure failure =
        refute(
            smt.and(related, step.enabled()),
            step.next(),
            step.ends(smt),
            new Chooser.Guess(step, smt),
            chooser -> answers(step, specBefore, chooser));
    if (failure == null) {
      return null;
    }
    List<Encoder.Read> reads = new ArrayList<>();
    failure.answers.forEach(answer -> answer.attempts.forEach(one -> reads.addAll(one.reads())));
    return new Finding.NotInductive(
        step.firing(failure.model),
        implBefore.cells(step.reads(), failure.model, smt),
        specBefore.cells(reads, failure.model, smt),
        failure.reasons);
  }

  private List<Answer> answers(Attempt step, State before, Chooser chooser) {
    if (step.move().isRule()) {
      return withRules(new Answer(List.of(), step.printsNothing(smt), before), step, chooser);
    }
    Move method = spec.method(step.move().name());
    Attempt call =
        Attempt.of(method, before, step.arguments(), chooser.choose(method.choices()), smt);
    Answer direct = new Answer(List.of(call), call.showsSameAs(step, smt), call.next());
    return method.isValueMethod() ? List.of(direct) : withRules(direct, step, chooser);
  }

  /** {@code first}, and it followed by each start of the mapped list, or else by any one rule. */
  private List<Answer> withRules(Answer first, @Nullable Attempt step, Chooser chooser) {
    List<Move> mapped = map.answerTo(step == null ? null : step.move());
    List<Answer> answers = new ArrayList<>(List.of(first));
    for (Move rule : mapped == null ? spec.rules() : mapped) {
      Answer before = mapped == null ? first : answers.get(answers.size() - 1);
      Attempt attempt =
          Attempt.of(rule, before.end, List.of(), chooser.choose(rule.choices()), smt);
      BoolExpr showsSame = smt.and(before.showsSame, attempt.printsNothing(smt));
      if (step != null && step.move().isRule()) {
        BoolExpr silentSoFar =
            smt.allOf(before.attempts.stream().map(one -> one.printsNothing(smt)).toList());
        showsSame = smt.or(showsSame, smt.and(silentSoFar, attempt.showsSameAs(step, smt)));
      }
      List<Attempt> attempts = new ArrayList<>(before.attempts);
      attempts.add(attempt);
      answers.add(new Answer(attempts, showsSame, attempt.next()));
    }
    return answers;
  }

  /** A case in which every answer fails, and why each does. */
  private record Failure(Model model, List<Answer> answers, List<String> reasons) {}

  /**
   * Asks first with the specification's choices guessed, and only if that fails with all of them.
   *
   * @param ends whether the step ends the run, so that no relation is needed after it
   */
  private @Nullable Failure refute(
      BoolExpr premise,
      State implAfter,
      BoolExpr ends,
      Chooser guess,
      Function<Chooser, List<Answer>> answersWith) {
    List<Answer> answers = answersWith.apply(guess);
    List<BoolExpr> question = new ArrayList<>(List.of(premise));
    List<List<Clauses.Sample>> samples = new ArrayList<>();
    for (Answer answer : answers) {
      Clauses clauses = new Clauses(relation, implAfter, answer.end, smt);
      List<Clauses.Sample> own = clauses.samples();
      samples.add(own);
      BoolExpr related = smt.allOf(own.stream().map(Clauses.Sample::holds).toList());
      question.add(fails(answer, smt.or(ends, smt.and(clauses.unwritten(), related))));
    }
    Model model = smt.solve(question);
    if (model == null) {
      return null;
    }
    Chooser.Quantified free = new Chooser.Quantified(guess, smt);
    List<BoolExpr> allFail = new ArrayList<>();
    for (Answer answer : answersWith.apply(free)) {
      BoolExpr related = new Clauses(relation, implAfter, answer.end, smt).hold();
      allFail.add(fails(answer, smt.or(ends, related)));
    }
    if (!free.made.isEmpty()) {
      question.add(smt.forAll(free.made, smt.allOf(allFail)));
      model = smt.solve(question);
      if (model == null) {
        return null;
      }
    }
    List<String> reasons = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      reasons.add(reason(answers.get(i), samples.get(i), model));
    }
    return new Failure(model, answers, reasons);
  }

  private BoolExpr fails(Answer answer, BoolExpr related) {
    BoolExpr enabled = smt.allOf(answer.attempts.stream().map(Attempt::enabled).toList());
    return smt.not(smt.and(enabled, answer.showsSame, related));
  }

  private String reason(Answer answer, List<Clauses.Sample> samples, Model model) {
    String deeds =
        answer.attempts.stream()
            .map(attempt -> "`" + attempt.move().name() + "`")
            .collect(Collectors.joining(", then "));
    String start = "if `" + spec.name() + "` does " + (deeds.isEmpty() ? "nothing" : deeds) + ", ";
    for (Attempt attempt : answer.attempts) {
      if (!Smt.holds(attempt.enabled(), model)) {
        return start + "the guard of " + attempt.move() + " is false";
      }
    }
    if (!Smt.holds(answer.showsSame, model)) {
      return start + "it does not return and print the same";
    }
    List<String> broken =
        samples.stream()
            .filter(sample -> !Smt.holds(sample.holds(), model))
            .map(sample -> sample.describe(model))
            .toList();
    return start + String.join(", ", broken) + (broken.size() > 1 ? " are false" : " is false");
  }
}
