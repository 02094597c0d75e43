package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Value.Alternative;
import dev.gavel.verify.generators.symbolic.Value.Int;
import dev.gavel.verify.generators.symbolic.Value.Truth;
import dev.gavel.verify.generators.symbolic.Value.Undefined;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Makes and takes apart {@link Sequence}s. */
final class Sequences {
  // The constructors of the Prelude's List.
  private static final int NIL = 0;
  private static final int CONS = 1;

  private final Machine machine;

  Sequences(Machine machine) {
    this.machine = machine;
  }

  /** Returns a sequence whose elements are those of others, and so cost nothing. */
  Sequence view(Int length, Function<Term, Value> elements) {
    return new Sequence(length, machine.context(), elements);
  }

  /** Returns a sequence whose elements are computed. */
  Sequence generate(Int length, Function<Term, Value> elements) {
    Sequence sequence = view(length, elements);
    if (machine.settings.countsCosts()) {
      sequence.whole =
          machine.defer(
              () -> {
                if (isShort(length.value())) {
                  visit(sequence, element -> spend(machine.force(element)));
                } else {
                  machine.forEach(length.value(), index -> spend(elements.apply(index)));
                }
                return Value.UNIT;
              });
    }
    return sequence;
  }

  /** Evaluates the logic that a value holds, but none that takes a further call to build. */
  Value spend(Value value) {
    if (value instanceof Value.Struct struct) {
      struct.fields().forEach(field -> spend(machine.force(field)));
    } else if (value instanceof Value.Union union) {
      union.alternatives().values().forEach(option -> spend(machine.force(option.payload())));
    } else if (value instanceof Sequence sequence) {
      visit(sequence, element -> spend(machine.force(element)));
    } else if (value instanceof Value.Computation action
        && action.product() != Value.Product.MODULE) {
      spend(machine.force(machine.run(action)));
    }
    return value;
  }

  Value element(Sequence sequence, Term index) {
    Thunk whole = sequence.whole;
    if (whole != null
        && sequence.isCountedWhole(index)
        && (whole.computation != null || whole.value != null)) {
      machine.force(whole);
    }
    return machine.force(sequence.at(index));
  }

  Thunk elementLazily(Sequence sequence, Term index) {
    return machine.defer(() -> element(sequence, index));
  }

  /** Whether a count is known, and small enough to go through one by one. */
  boolean isShort(Term count) {
    return count.isNumber()
        && count.value().compareTo(BigInteger.valueOf(Integer.MAX_VALUE)) < 0
        && machine.mayUnroll(count.value().longValue() - 1);
  }

  /** Applies a function to each element, or to one that stands for all. */
  <T> List<T> visit(Sequence sequence, Function<Thunk, T> visitor) {
    List<T> results = new ArrayList<>();
    if (isShort(sequence.size())) {
      for (int i = 0; i < sequence.size().value().intValue(); i++) {
        results.add(visitor.apply(sequence.at(machine.terms.number(i))));
      }
    } else {
      results.add(machine.forEach(sequence.size(), i -> visitor.apply(elementLazily(sequence, i))));
    }
    return results;
  }

  /** Reads an array or a list. */
  Sequence of(Value value) {
    if (value instanceof Sequence sequence) {
      return sequence;
    } else if (value instanceof Value.Union list) {
      return ofCells(list);
    } else if (value instanceof Value.Partial partial) {
      Sequence inner = of(partial.value());
      return view(inner.length(), index -> partial.part(element(inner, index)));
    } else if (value instanceof Opaque opaque) {
      return machine.unknowns.sequence(opaque);
    }
    Term length = machine.terms.variable("the length of `?`");
    return view(Int.of(machine.facts.define(length, length.atLeast(0))), index -> Undefined.VALUE);
  }

  /** Reads a vector, whose type gives its length. */
  Sequence ofLength(Term length, Value value) {
    Sequence given = of(value);
    return given.size().equals(length) ? given : view(Int.of(length), i -> element(given, i));
  }

  private Sequence ofCells(Value.Union list) {
    List<Thunk> heads = new ArrayList<>();
    Value rest = list;
    while (rest instanceof Value.Union cells) {
      machine.step();
      Alternative cell = cells.alternatives().get(CONS);
      if (cell == null) {
        return prepend(heads, empty());
      }
      if (!cell.isChosen().canFail().isFalse()) {
        Value tail =
            machine.choose(
                cell.isChosen(),
                () -> of(machine.views.construct(list.declaration(), CONS, cell.payload())),
                this::empty);
        return prepend(heads, of(tail));
      }
      heads.add(machine.views.fieldLazily(cell.payload(), 0));
      rest = machine.force(machine.views.fieldLazily(cell.payload(), 1));
    }
    return prepend(heads, of(rest));
  }

  private Sequence empty() {
    return view(Int.of(machine.terms.number(0)), index -> Undefined.VALUE);
  }

  Sequence listing(List<Thunk> elements) {
    return view(Int.of(machine.terms.number(elements.size())), index -> pick(elements, index, 0));
  }

  private Sequence prepend(List<Thunk> heads, Sequence tail) {
    return append(listing(heads), tail);
  }

  private Value pick(List<Thunk> options, Term index, int first) {
    if (index.isNumber()) {
      boolean exists = index.value().signum() >= 0 && index.value().bitLength() < Integer.SIZE;
      int position = exists ? index.value().intValue() : options.size();
      return position < options.size() ? machine.force(options.get(position)) : Undefined.VALUE;
    }
    if (options.size() <= 1) {
      return options.isEmpty() ? Undefined.VALUE : machine.force(options.get(0));
    }
    int half = options.size() / 2;
    return machine.choose(
        Truth.of(index.lessThan(machine.terms.number(first + half))),
        () -> pick(options.subList(0, half), index, first),
        () -> pick(options.subList(half, options.size()), index, first + half));
  }

  Sequence append(Sequence first, Sequence second) {
    if (first.size().isNumber(0) || second.size().isNumber(0)) {
      return first.size().isNumber(0) ? second : first;
    }
    return view(
        first.length().with(second.length(), first.size().plus(second.size())),
        index ->
            machine.choose(
                Truth.of(index.lessThan(first.size())),
                () -> element(first, index),
                () -> element(second, index.minus(first.size()))));
  }

  Sequence slice(Sequence sequence, Term from, Term count) {
    Int length = sequence.length();
    return view(length.with(length, count), index -> element(sequence, index.plus(from)));
  }

  Sequence reverse(Sequence sequence) {
    return view(sequence.length(), i -> element(sequence, sequence.size().minus(i).plus(-1)));
  }

  Sequence update(Sequence sequence, Term position, Thunk replacement) {
    return view(
        sequence.length(),
        index ->
            machine.choose(
                Truth.of(index.equalTo(position)),
                () -> machine.force(replacement),
                () -> element(sequence, index)));
  }

  /** Reads a sequence as one of the constructors of a list. */
  Alternative cell(Sequence list, int constructor) {
    Int length = list.length();
    Truth isEmpty =
        IntegerNatives.test(machine, length, list.size().atMost(machine.terms.number(0)));
    if (constructor == NIL) {
      return new Alternative(isEmpty, Thunk.UNIT);
    }
    Sequence tail = slice(list, machine.terms.number(1), list.size().plus(-1));
    Thunk head = elementLazily(list, machine.terms.number(0));
    return new Alternative(
        isEmpty.not(), Thunk.of(new Value.Struct(List.of(head, Thunk.of(tail)))));
  }

  /** Returns a run-time choice among the first {@code count} elements. */
  Value anyOf(Sequence sequence, Term count, Truth runTime) {
    return machine.choose(
        Truth.of(count.atLeast(1)),
        () -> {
          Value first = element(sequence, someIndex(count));
          Value second = element(sequence, someIndex(count));
          Context outside = machine.context();
          // A choice among n is made of n - 1 choices between two.
          Scope tree =
              new Scope.Rounds(
                  outside,
                  outside.path(),
                  machine.terms.variable("level"),
                  machine.terms.number(0),
                  1,
                  count.plus(-1),
                  Map.of());
          return machine.within(
              outside.in(tree), () -> machine.choose(runTime, () -> first, () -> second));
        },
        () -> Undefined.VALUE);
  }

  private Term someIndex(Term count) {
    Term index = machine.terms.variable("index");
    Term isInRange = index.atLeast(0).and(index.lessThan(count));
    return machine.facts.define(index, count.atLeast(1).implies(isInRange));
  }
}
