package dev.gavel.verify.generators.symbolic;

import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verify.generators.symbolic.Shape.Slot;
import dev.gavel.verify.generators.symbolic.Value.Truth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Evaluates all the rounds of a loop as one. A number that moves by a fixed stride gets a closed
 * form; the rest of the state becomes the parameters of an {@link Induction}. The round is
 * evaluated again until what it assumed of the state covers what it makes of it.
 */
final class Loop {
  /** What decides when a loop ends. */
  sealed interface Bound {}

  /** It goes on while a test of its state holds. */
  record Test(Function<Thunk, Truth> holds, Span own, boolean buildsModules) implements Bound {}

  /** It has so many rounds, which is not negative. */
  record Count(Term rounds) implements Bound {}

  private final Machine machine;
  private final Terms terms;
  private final Thunk start;
  private final Bound bound;
  private final BiFunction<Term, Thunk, Thunk> step;
  private final Shape shape = new Shape(true, 0);
  private final Map<Slot, Term> strides = new HashMap<>();
  private final Set<Slot> irregular = new HashSet<>();
  private final Map<Slot, String> names = new HashMap<>();
  private final Assignments assignments;

  /** {@code step} takes the number of a round and its state, and gives the next state. */
  Loop(Machine machine, Thunk start, Bound bound, BiFunction<Term, Thunk, Thunk> step) {
    this.machine = machine;
    this.terms = machine.terms;
    this.start = start;
    this.bound = bound;
    this.step = step;
    this.assignments = new Assignments(machine);
  }

  /** Returns the state after the last round. */
  Value summarize() {
    while (true) {
      Pass pass = new Pass();
      Trace trace = machine.traced(machine.context(), pass::evaluate).trace();
      if (!pass.learn()) {
        machine.include(trace);
        return pass.finish();
      }
    }
  }

  /** One evaluation of a round. */
  private final class Pass {
    final Context outside = machine.context();
    final Induction induction = new Induction("", outside.path());
    final Observer entry = new Observer(machine, induction, Observer.Moment.LOOP_ENTRY);
    final Observer next = new Observer(machine, induction, Observer.Moment.STEP);
    final Map<Slot, Term> current = new LinkedHashMap<>();
    Counter counter = new Counter(terms.number(0), terms.number(0), 1);
    TripCount trips = TripCount.UNKNOWN;
    Staging exitStaging = Staging.NOTHING;

    Value evaluate() {
      entry.observe(shape, start);
      counter = chooseCounter();
      induction.addParameter(counter.variable(), counter.first());
      for (Slot slot : shape.slots()) {
        Term first = entry.termOf(slot);
        current.put(
            slot,
            strides.containsKey(slot)
                ? closedForm(slot, counter.round())
                : induction.addParameter(
                    Generalizer.variable(machine, slot, names.getOrDefault(slot, Phrases.UNKNOWN)),
                    first));
      }
      Thunk state = Thunk.of(stateAt(current, counter.round(), Staging.NOTHING));
      if (bound instanceof Test test) {
        Term goesOn = peek(test, state).canHold();
        trips = TripCount.guess(machine, counter, induction, goesOn);
        if (induction.isInvariant(counter.in(terms.number(0), goesOn))) {
          induction.closedTest = counter.round().atLeast(0).implies(goesOn);
        }
      } else {
        trips = new TripCount(((Count) bound).rounds(), true, null);
      }
      induction.body = machine.traced(outside, () -> round(state)).trace();
      induction.end = terms.nextId();
      machine.include(induction.body());
      return Value.UNIT;
    }

    /** Counts by one of the source's own variables if it can, so that messages can name that. */
    private Counter chooseCounter() {
      for (Slot slot : shape.slots()) {
        Term stride = strides.get(slot);
        if (stride != null && names.containsKey(slot) && stride.abs().isNumber(1)) {
          return new Counter(
              terms.variable(names.get(slot)), entry.termOf(slot), stride.value().intValue());
        }
      }
      return new Counter(terms.variable("round"), terms.number(0), 1);
    }

    private Term closedForm(Slot slot, Term round) {
      return entry.termOf(slot).plus(round.times(Objects.requireNonNull(strides.get(slot))));
    }

    private Value stateAt(Map<Slot, Term> slots, Term round, Staging extra) {
      return new Generalizer(
              machine, slots, extra, entry.unset, assignments.after(round, entry.unset))
          .make(shape);
    }

    private Truth peek(Test test, Thunk state) {
      return machine.traced(outside, () -> test.holds().apply(state)).value();
    }

    private Value round(Thunk state) {
      Term round = counter.round();
      Term count = trips.count();
      Term isReached =
          round.atLeast(0).and(count == null ? terms.truth(true) : round.atMost(count));
      Term isMade = count == null ? isReached : round.atLeast(0).and(round.lessThan(count));
      Map<String, Term> counters = new LinkedHashMap<>();
      current.forEach(
          (slot, term) -> {
            if (strides.containsKey(slot) && names.containsKey(slot)) {
              counters.put(names.get(slot), term);
            }
          });
      Term rounds =
          count != null ? count : terms.variable("(rounds at line " + outside.site().line() + ")");
      Function<Term, Scope> scope =
          path ->
              new Scope.Rounds(
                  outside,
                  path,
                  counter.variable(),
                  counter.first(),
                  counter.stride(),
                  rounds,
                  counters);
      Truth goesOn =
          bound instanceof Test test
              ? inScope(isReached, scope, () -> test(test, state))
              : Truth.of(terms.truth(true));
      Term isOpen = trips.isExact() ? terms.truth(true) : goesOn.canHold();
      return inScope(isMade.and(isOpen), scope, () -> advance(state));
    }

    private <T> T inScope(Term guard, Function<Term, Scope> scope, Supplier<T> computation) {
      return machine.given(
          guard,
          () -> {
            Context inside = machine.context();
            return machine.within(inside.in(scope.apply(inside.path())), computation);
          });
    }

    private Truth test(Test test, Thunk state) {
      Truth holds = test.holds().apply(state);
      Origin origin = holds.origin();
      if (!machine.facts.ignoringEmpty(holds.varies()).isFalse()) {
        induction.origin = origin;
        exitStaging = Staging.signal(origin).join(Staging.choice(origin));
        if (test.buildsModules() && origin != null) {
          machine.within(
              atTest(machine.context()),
              () -> {
                Term isStatic = holds.varies().not();
                machine.require(Requirement.STATIC, isStatic, "the loop's test", Span.NONE, origin);
                return holds;
              });
        }
      }
      return holds;
    }

    private Context atTest(Context context) {
      return bound instanceof Test test && test.own().isKnown()
          ? context.at(
              context.own().equals(context.site()) ? test.own() : context.own(), test.own())
          : context;
    }

    private Value advance(Thunk state) {
      next.observe(shape, step.apply(counter.round(), state));
      assignments.requireKept(counter.round().plus(1), entry.unset, next.unset);
      List<Term> values = new ArrayList<>();
      values.add(counter.variable().plus(counter.stride()));
      current.keySet().stream()
          .filter(slot -> !strides.containsKey(slot))
          .forEach(slot -> values.add(next.termOf(slot)));
      machine.emit(new Event.Step(machine.context(), induction, values));
      return Value.UNIT;
    }

    /** Notes what this pass has shown, and returns whether that calls for another. */
    boolean learn() {
      boolean hasLearnt = next.hasWidened;
      for (Map.Entry<Slot, Term> each : current.entrySet()) {
        Slot slot = each.getKey();
        String name = machine.names.get(each.getValue());
        if (name != null && !strides.containsKey(slot)) {
          hasLearnt |= names.putIfAbsent(slot, name) == null;
        }
        if (!slot.isFlag() && !irregular.contains(slot)) {
          hasLearnt |= learnStride(slot, next.termOf(slot).minus(each.getValue()));
        }
      }
      return hasLearnt || assignments.learn(counter, induction, entry.unset, next.unset);
    }

    private boolean learnStride(Slot slot, Term difference) {
      Term assumed = strides.get(slot);
      if (assumed == null) {
        boolean isFixed = induction.isInvariant(difference);
        if (isFixed) {
          strides.put(slot, difference);
        }
        return isFixed;
      }
      if (assumed.equals(difference)) {
        return false;
      }
      strides.remove(slot);
      irregular.add(slot);
      return true;
    }

    Value finish() {
      Term count = trips.count();
      boolean isExact = count != null && trips.isExact() && !exitStaging.hasSignals();
      Term rounds = count != null && isExact ? count : terms.variable("rounds");
      Map<Slot, Term> last = new HashMap<>();
      Term isUnchanged = terms.truth(true);
      induction.exits.add(counter.at(rounds));
      for (Slot slot : current.keySet()) {
        if (strides.containsKey(slot)) {
          last.put(slot, closedForm(slot, rounds));
        } else {
          Term exit =
              Generalizer.variable(machine, slot, names.getOrDefault(slot, Phrases.UNKNOWN));
          last.put(slot, exit);
          induction.exits.add(exit);
          isUnchanged = isUnchanged.and(exit.equalTo(entry.termOf(slot)));
        }
      }
      Term fact = rounds.atLeast(0).and(rounds.atLeast(1).or(isUnchanged));
      if (!isExact && bound instanceof Test test) {
        Truth holds = peek(test, Thunk.of(stateAt(last, rounds, Staging.NOTHING)));
        fact = fact.and(holds.canFail()).and(count == null ? fact : rounds.atMost(count));
      }
      for (Term exit : induction.exits) {
        for (Term variable : exit.variables()) {
          if (variable.id() >= induction.end) {
            machine.facts.define(variable, outside.path().implies(fact));
          }
        }
      }
      Term ends = bound instanceof Count ? terms.truth(true) : trips.ends();
      machine.emit(new Event.Repetition(atTest(outside), induction, ends));
      return stateAt(last, rounds, exitStaging);
    }
  }
}
