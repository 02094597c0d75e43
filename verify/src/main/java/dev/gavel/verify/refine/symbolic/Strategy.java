package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.BoolExpr;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Move;
import dev.gavel.verify.refine.machine.RuleMap;
import dev.gavel.verify.refine.symbolic.Unrolling.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One fixed way for the specification to follow every run. After the reset and after each step it
 * goes through a list of its rules, and fires each that is enabled and either prints nothing or
 * prints what the step's rule did. A run that a strategy can follow is explained.
 *
 * @param lists for the reset and the first steps. Later steps take the map's, or else every rule
 * @param triesAllChoices whether undefined values are anything that helps, rather than guessed
 */
record Strategy(Machine spec, RuleMap map, List<List<Move>> lists, boolean triesAllChoices) {
  /** A rule to try if the condition holds. */
  private record Slot(Move rule, BoolExpr applies) {}

  /** That this strategy cannot follow the first {@code length} steps. */
  BoolExpr fails(Unrolling runs, int length, Smt smt) {
    Chooser guess = new Chooser.Guess(runs.start(), spec, smt);
    Chooser.Quantified free = new Chooser.Quantified(guess, smt);
    Chooser atReset = triesAllChoices ? free : guess;
    Follower follower = new Follower(State.afterReset(spec, atReset, smt), smt);
    follower.fire(slots(0, null, smt), null, atReset);
    for (int i = 0; i < length; i++) {
      Frame frame = runs.frames().get(i);
      follower.call(frame, triesAllChoices ? free : null);
      follower.fire(slots(i + 1, frame, smt), frame, atReset);
    }
    return smt.forAll(free.made, smt.anyOf(follower.failures));
  }

  private List<Slot> slots(int position, @Nullable Frame frame, Smt smt) {
    List<Slot> slots = new ArrayList<>();
    if (position < lists.size() || map.isEmpty()) {
      List<Move> rules = position < lists.size() ? lists.get(position) : spec.rules();
      rules.forEach(rule -> slots.add(new Slot(rule, smt.yes)));
    } else if (frame == null) {
      mapped(null).forEach(rule -> slots.add(new Slot(rule, smt.yes)));
    } else {
      for (Attempt attempt : frame.attempts()) {
        Move move = attempt.move();
        mapped(move).forEach(rule -> slots.add(new Slot(rule, frame.takes(move))));
      }
    }
    return slots;
  }

  private List<Move> mapped(@Nullable Move move) {
    return Objects.requireNonNullElse(map.answerTo(move), List.of());
  }

  /** The specification, as it goes along. */
  private static final class Follower {
    final List<BoolExpr> failures = new ArrayList<>();
    private final Smt smt;
    private State state;

    Follower(State start, Smt smt) {
      this.smt = smt;
      this.state = start;
    }

    /** Calls the method that the frame does, if any. Without a chooser, it guesses. */
    void call(Frame frame, @Nullable Chooser chooser) {
      State before = state;
      for (Attempt step : frame.attempts()) {
        if (!step.move().isRule()) {
          Move method = before.machine().method(step.move().name());
          Chooser own = chooser != null ? chooser : new Chooser.Guess(step, smt);
          Attempt call =
              Attempt.of(method, before, step.arguments(), own.choose(method.choices()), smt);
          BoolExpr matches = smt.and(call.enabled(), call.showsSameAs(step, smt));
          failures.add(smt.and(frame.takes(step.move()), smt.not(matches)));
          state = call.next().when(frame.takes(step.move()), state, smt);
        }
      }
    }

    void fire(List<Slot> slots, @Nullable Frame frame, Chooser chooser) {
      BoolExpr owesPrint = frame == null ? smt.no : printedAs(frame, null);
      for (Slot slot : slots) {
        Attempt rule =
            Attempt.of(slot.rule, state, List.of(), chooser.choose(slot.rule.choices()), smt);
        BoolExpr isSilent = rule.printsNothing(smt);
        BoolExpr pays = frame == null ? smt.no : smt.and(owesPrint, printedAs(frame, rule));
        BoolExpr fires = smt.and(slot.applies, rule.enabled(), smt.or(isSilent, pays));
        owesPrint = smt.and(owesPrint, smt.not(smt.and(fires, pays)));
        state = rule.next().when(fires, state, smt);
      }
      failures.add(owesPrint);
    }

    /** That the frame takes a rule which prints, and if {@code answer} is given, prints as it. */
    private BoolExpr printedAs(Frame frame, @Nullable Attempt answer) {
      List<BoolExpr> cases = new ArrayList<>();
      for (Attempt step : frame.attempts()) {
        if (step.move().isRule() && !step.outputs().isEmpty()) {
          BoolExpr isSame = answer == null ? smt.yes : answer.showsSameAs(step, smt);
          cases.add(smt.and(frame.takes(step.move()), smt.not(step.printsNothing(smt)), isSame));
        }
      }
      return smt.anyOf(cases);
    }
  }
}
