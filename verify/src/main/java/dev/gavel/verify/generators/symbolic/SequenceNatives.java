package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Value.Bits;
import dev.gavel.verify.generators.symbolic.Value.Int;
import dev.gavel.verify.generators.symbolic.Value.Truth;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Primitives on arrays and lists, their ranges, and the list functions that map index to index. */
final class SequenceNatives {
  private final Machine machine;
  private final Sequences sequences;

  SequenceNatives(Machine machine) {
    this.machine = machine;
    this.sequences = machine.sequences;
  }

  void addTo(Natives natives) {
    natives.add(
        "primArrayGenerate",
        call ->
            sequences.generate(
                call.integer(0), i -> machine.apply(call.argument(1), Thunk.of(Int.of(i)))));
    natives.add("primArrayLength primListLength", call -> call.sequence(0).length());
    natives.add("primListToArray primArrayToList", call -> call.sequence(0));
    natives.add("primArraySelect", call -> select(call, 0, machine.checksLibrary));
    natives.add("primArrayAt primListAt", call -> select(call, 1, true));
    natives.add("primArrayUpdate", call -> update(call, 0, machine.checksLibrary));
    natives.add("primArrayWith", call -> update(call, 1, true));
    natives.add("primArrayDynamicSelect primListDynamicSelect", this::dynamicSelect);
    natives.add("primArrayDynamicUpdate", this::dynamicUpdate);
    natives.add("primArrayOfLength", this::ofLength);
    natives.add("primArrayCheck", this::check);
    natives.add("primInRange", this::inRange);
    natives.add("primRangeFits", this::rangeFits);
    natives.add("Vector::vectorToArray", call -> sequences.ofLength(call.size(0), call.force(0)));
    natives.add("List::map", this::map);
    natives.add("List::zipWith", this::zipWith);
    natives.add("List::replicate", this::replicate);
    natives.add("List::upto", this::upto);
    natives.add("List::append", call -> sequences.append(call.sequence(0), call.sequence(1)));
    natives.add("List::reverse", call -> sequences.reverse(call.sequence(0)));
    natives.add("List::take", call -> sequences.slice(call.sequence(1), zero(), prefix(call)));
    natives.add("List::drop", this::drop);
  }

  private Term zero() {
    return machine.terms.number(0);
  }

  private void requireIndex(Term index, Term length, Term isExcused) {
    Term goal = Words.isInside(index, length).or(isExcused);
    if (!goal.isTrue()) {
      machine.require(Requirement.INDEX, goal, Phrases.index(index, length));
    }
  }

  /** The array is argument number {@code first}, and the index the next. */
  private Value select(NativeCall call, int first, boolean isChecked) {
    Sequence array = call.sequence(first);
    Int index = call.integer(first + 1);
    if (isChecked) {
      requireIndex(index.value(), array.size(), array.length().varies());
    }
    if (index.varies().isFalse()) {
      return inside(array, index.value());
    }
    Map<Term, Term> others = new HashMap<>();
    for (Term choice : IntegerNatives.choicesIn(machine, index.value())) {
      others.put(choice, machine.facts.cast(machine.terms.flag(choice.name()), Facts.Role.CHOICE));
    }
    return index.isOpen()
        ? sequences.anyOf(array, array.size(), runTime(index.origin()))
        : machine.choose(
            new Truth(machine.terms.truth(true), index.varies(), index.origin()),
            () -> inside(array, index.value()),
            () -> inside(array, machine.terms.substitute(index.value(), others)));
  }

  /** What an element needs counts only if it exists; if not, that is the fault. */
  private Value inside(Sequence array, Term index) {
    Term exists = Words.isInside(index, array.size());
    if (exists.isFalse()) {
      return Value.Undefined.FAILED;
    }
    return machine.settings.countsCosts()
        ? sequences.element(array, index)
        : machine.given(exists, () -> sequences.element(array, index));
  }

  private Value update(NativeCall call, int first, boolean isChecked) {
    Sequence array = call.sequence(first);
    Int index = call.integer(first + 1);
    if (isChecked) {
      requireIndex(index.value(), array.size(), array.length().varies());
    }
    return sequences.view(
        array.length(),
        position ->
            machine.choose(
                IntegerNatives.test(machine, index, position.equalTo(index.value())),
                () -> call.force(first + 2),
                () -> sequences.element(array, position)));
  }

  private Truth runTime(@Nullable Origin origin) {
    return new Truth(machine.terms.truth(true), machine.terms.truth(true), origin);
  }

  private Value dynamicSelect(NativeCall call) {
    Sequence array = call.sequence(0);
    Bits index = machine.words.read(call.force(1), call.size(1));
    Term reach =
        machine.settings.countsCosts() ? array.size() : array.size().min(call.size(1).exp2());
    return sequences.anyOf(array, reach, runTime(index.origin()));
  }

  private Value dynamicUpdate(NativeCall call) {
    Sequence array = call.sequence(0);
    Bits index = machine.words.read(call.force(1), call.size(1));
    return sequences.generate(
        array.length(),
        position -> {
          machine.count(Event.Resource.OPERATOR, "equal", call.size(1));
          return machine.choose(
              runTime(index.origin()),
              () -> call.force(2),
              () -> sequences.element(array, position));
        });
  }

  private Value ofLength(NativeCall call) {
    Value array = call.force(1);
    Value plain = array instanceof Value.Partial partial ? partial.value() : array;
    return plain instanceof Value.Undefined ? sequences.ofLength(call.number(0), array) : array;
  }

  private Value check(NativeCall call) {
    Term length = call.number(1);
    Value array = call.force(2);
    Value plain = array instanceof Value.Partial partial ? partial.value() : array;
    if (!(plain instanceof Value.Undefined)) {
      Int given = sequences.of(array).length();
      String claim = "the array must have the length that it is declared with";
      machine.require(Requirement.LENGTH, given.value().equalTo(length).or(given.varies()), claim);
    }
    return sequences.ofLength(length, array);
  }

  private Value inRange(NativeCall call) {
    requireIndex(call.number(1), call.number(2), machine.terms.truth(false));
    return call.last();
  }

  private Value rangeFits(NativeCall call) {
    Term first = call.number(1);
    Term count = call.number(2);
    Term width = call.number(3);
    Term partWidth = call.number(4);
    Term isInside = first.atLeast(0).and(count.atLeast(0)).and(first.plus(count).atMost(width));
    if (!isInside.isTrue() || !count.equals(partWidth)) {
      String range = Phrases.range(first.plus(count).plus(-1), first);
      machine.require(
          Requirement.RANGE, isInside, range + " must lie inside " + Phrases.bits(width));
      machine.require(
          Requirement.RANGE_WIDTH,
          isInside.implies(count.atMost(partWidth)),
          range + " must fit " + Phrases.bits(partWidth));
      machine.require(
          Requirement.RANGE_FILL,
          isInside.implies(count.atLeast(partWidth)),
          range + " can be narrower than its value, of " + Phrases.bits(partWidth));
    }
    return machine.given(isInside, call::last);
  }

  private Value map(NativeCall call) {
    Sequence list = call.sequence(1);
    return sequences.generate(
        list.length(), i -> machine.apply(call.argument(0), sequences.elementLazily(list, i)));
  }

  private Value zipWith(NativeCall call) {
    Sequence left = call.sequence(1);
    Sequence right = call.sequence(2);
    return sequences.generate(
        left.length().with(right.length(), left.size().min(right.size())),
        i ->
            machine.apply(
                call.argument(0),
                sequences.elementLazily(left, i),
                sequences.elementLazily(right, i)));
  }

  private Value replicate(NativeCall call) {
    Int count = call.integer(0);
    return sequences.view(count.with(count, count.value().max(zero())), i -> call.force(1));
  }

  private Value upto(NativeCall call) {
    Int first = call.integer(0);
    Term count = call.number(1).minus(first.value()).plus(1).max(zero());
    return sequences.view(
        first.with(call.integer(1), count), i -> first.with(first, first.value().plus(i)));
  }

  /** A negative count, like one that is too large, stands for the whole list. */
  private static Term prefix(NativeCall call) {
    Term length = call.sequence(1).size();
    return call.number(0).isNegative().choose(length, call.number(0).min(length));
  }

  private Value drop(NativeCall call) {
    Sequence list = call.sequence(1);
    return sequences.slice(list, prefix(call), list.size().minus(prefix(call)));
  }
}
