package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Value.Alternative;
import dev.gavel.verify.generators.symbolic.Value.Bits;
import dev.gavel.verify.generators.symbolic.Value.Truth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The derived {@code pack}, {@code unpack} and {@code ==} of a struct, enum or union. */
final class Derived {
  // The methods of the Prelude's classes Bits and Eq.
  private static final int PACK = 0;
  private static final int UNPACK = 1;
  private static final int EQUALS = 0;

  private final Machine machine;
  private final Words words;
  private final TypeDecl declaration;
  private final List<Thunk> dictionaries;
  private final List<Term> widths;

  /** Takes the dictionary and the width of each field or payload; an enum has none. */
  Derived(Machine machine, TypeDecl declaration, List<Thunk> dictionaries, List<Term> widths) {
    this.machine = machine;
    this.words = machine.words;
    this.declaration = declaration;
    this.dictionaries = dictionaries;
    this.widths = widths;
  }

  Value packer() {
    return new Callable.Native(
        1,
        given ->
            declaration instanceof TypeDecl.Union union
                ? packUnion(union, machine.force(given.get(0)))
                : packStruct(given.get(0)));
  }

  Value unpacker() {
    return new Callable.Native(
        1,
        given ->
            declaration instanceof TypeDecl.Union union
                ? unpackUnion(union, machine.force(given.get(0)))
                : unpackStruct(given.get(0)));
  }

  Value equality() {
    return new Callable.Native(2, given -> equal(given.get(0), given.get(1)));
  }

  private Value call(int part, int method, Thunk... arguments) {
    Value dictionary = machine.force(dictionaries.get(part));
    return machine.apply(machine.views.field(dictionary, method, ""), arguments);
  }

  private Term zero() {
    return machine.terms.number(0);
  }

  private Value packStruct(Thunk struct) {
    Bits packed = words.constant(zero(), zero());
    Term width = zero();
    for (int i = 0; i < widths.size(); i++) {
      Bits field = words.read(call(i, PACK, machine.views.fieldLazily(struct, i)), widths.get(i));
      packed = words.concat(packed, width, field, widths.get(i));
      width = width.plus(widths.get(i));
    }
    return packed;
  }

  private Value unpackStruct(Thunk bits) {
    Term width = widths.stream().reduce(zero(), Term::plus);
    List<Thunk> fields = new ArrayList<>();
    Term low = width;
    for (int i = 0; i < widths.size(); i++) {
      low = low.minus(widths.get(i));
      fields.add(unpackPart(i, bits, width, low));
    }
    return new Value.Struct(fields);
  }

  private Thunk unpackPart(int index, Thunk bits, Term width, Term low) {
    Thunk part =
        machine.defer(() -> words.slice(machine.force(bits), width, low, widths.get(index)));
    return machine.defer(() -> call(index, UNPACK, part));
  }

  private Term room() {
    return widths.stream().reduce(Term::max).orElse(zero());
  }

  /** Padding is {@code ?}, so the result is a constant only if the payload fills its room. */
  private Value packUnion(TypeDecl.Union union, Value value) {
    Term known = machine.terms.truth(true);
    Term number = zero();
    Origin origin = null;
    for (ConstructorDecl constructor : union.constructors()) {
      int index = constructor.index();
      Alternative option = machine.views.alternative(value, union, index);
      Truth isChosen = option.isChosen();
      if (isChosen.canHold().isFalse()) {
        continue;
      }
      Term packed = machine.terms.number(constructor.encoding()).times(room().exp2());
      Term isConstant = isChosen.canFail().not();
      if (!widths.isEmpty()) {
        Term width = widths.get(index);
        Bits payload =
            machine.given(isChosen, () -> words.read(call(index, PACK, option.payload()), width));
        packed = packed.plus(words.unsigned(payload.value(), width));
        isConstant = isConstant.and(payload.known()).and(width.equalTo(room()));
        origin = Origin.of(origin, payload.origin());
      }
      known =
          known.and(
              isChosen.isStatic() && widths.isEmpty()
                  ? known
                  : isChosen.canHold().implies(isConstant));
      number = isChosen.canHold().choose(packed, number);
      origin = Origin.of(origin, isChosen.origin());
    }
    Term result = number;
    return words.make(known, () -> result, room().plus(union.tagWidth()), origin);
  }

  private Value unpackUnion(TypeDecl.Union union, Value value) {
    Term tagWidth = machine.terms.number(union.tagWidth());
    Term width = room().plus(tagWidth);
    Bits bits = words.read(value, width);
    Bits tag = machine.views.bits(words.slice(bits, width, room(), tagWidth));
    if (Views.isBool(union)) {
      return words.holds(tag, tagWidth, tagWidth);
    }
    SortedMap<Integer, Alternative> alternatives = new TreeMap<>();
    for (ConstructorDecl constructor : union.constructors()) {
      int index = constructor.index();
      Truth isChosen =
          union.constructors().size() == 1
              ? Truth.of(machine.terms.truth(true))
              : words.holds(tag, tagWidth, machine.terms.number(constructor.encoding()));
      Thunk payload =
          widths.isEmpty() ? Thunk.UNIT : unpackPart(index, Thunk.of(bits), width, zero());
      if (!isChosen.canHold().isFalse()) {
        alternatives.put(index, new Alternative(isChosen, payload));
      }
    }
    return new Value.Union(union, alternatives);
  }

  private Truth equal(Thunk left, Thunk right) {
    if (declaration instanceof TypeDecl.Union union) {
      return equalUnions(union, left, right);
    }
    Truth same = Truth.of(machine.terms.truth(true));
    for (int i = 0; i < dictionaries.size(); i++) {
      Views views = machine.views;
      same =
          same.and(
              views.truth(
                  call(i, EQUALS, views.fieldLazily(left, i), views.fieldLazily(right, i))));
    }
    return same;
  }

  private Truth equalUnions(TypeDecl.Union union, Thunk left, Thunk right) {
    Value first = machine.force(left);
    Value second = machine.force(right);
    boolean areBothOpen = !(first instanceof Value.Union) && !(second instanceof Value.Union);
    if (!dictionaries.isEmpty() && areBothOpen) {
      // The type may be recursive, and then nothing bounds the comparison.
      Staging staging =
          machine.uses.use(left, Source.ANYWHERE).join(machine.uses.use(right, Source.ANYWHERE));
      return machine.views.truth(machine.unknowns.forgotten(staging));
    }
    Truth same = Truth.of(machine.terms.truth(false));
    for (ConstructorDecl constructor : union.constructors()) {
      int index = constructor.index();
      Alternative one = machine.views.alternative(first, union, index);
      Alternative other = machine.views.alternative(second, union, index);
      Truth both = one.isChosen().and(other.isChosen());
      if (!both.canHold().isFalse() && !dictionaries.isEmpty()) {
        Value payloads =
            machine.given(both, () -> call(index, EQUALS, one.payload(), other.payload()));
        both = both.and(machine.views.truth(payloads));
      }
      same = same.or(both);
    }
    if (!same.isStatic()) {
      machine.count(Event.Resource.OPERATOR, "equal", machine.terms.number(union.tagWidth()));
    }
    return same;
  }
}
