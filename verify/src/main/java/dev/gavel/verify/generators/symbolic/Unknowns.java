package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Value.Bits;
import dev.gavel.verify.generators.symbolic.Value.Int;
import dev.gavel.verify.generators.symbolic.Value.Truth;
import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes unknown values, and gives an {@link Opaque} the form that is asked of it. */
final class Unknowns {
  private enum Form {
    TYPE,
    INTEGER,
    BITS,
    TRUTH,
    UNION,
    SEQUENCE
  }

  private final Machine machine;

  Unknowns(Machine machine) {
    this.machine = machine;
  }

  Opaque forgotten(Staging staging) {
    return new Opaque(Source.forgotten(staging), Phrases.UNKNOWN, null, null);
  }

  /** Returns an unknown value, in its proper form at once if the type is a scalar's. */
  Value make(Source source, String name, @Nullable Type type) {
    Opaque opaque = new Opaque(source, name, type, null);
    if (type == null) {
      return opaque;
    } else if (type.is(PreludeTypes.INTEGER)) {
      return integer(opaque);
    } else if (type.is(PreludeTypes.BOOL)) {
      return truth(opaque);
    }
    return isWord(type) ? bits(opaque) : opaque;
  }

  static boolean isWord(Type type) {
    return type.is(PreludeTypes.BIT) || type.is(PreludeTypes.UINT) || type.is(PreludeTypes.INT);
  }

  private Value form(Opaque opaque, Object key, Function<Opaque, Value> make) {
    Value value = opaque.forms.get(key);
    if (value == null) {
      Opaque.Either either = opaque.either;
      value =
          either == null
              ? make.apply(opaque)
              : machine.merger.combine(
                  either, form(either.first(), key, make), form(either.second(), key, make));
      opaque.forms.put(key, value);
    }
    return value;
  }

  private Term number(Opaque opaque, String name) {
    BigInteger given = givenValue(opaque, name);
    return given != null
        ? machine.terms.number(given)
        : machine.facts.cast(machine.terms.variable(name), opaque.source.role());
  }

  private @Nullable BigInteger givenValue(Opaque opaque, String name) {
    return opaque.source.kind() == Source.Kind.ARGUMENT
        ? machine.settings.values().get(name)
        : null;
  }

  /** Returns when a scalar of this kind is a constant. */
  Term known(Staging staging) {
    return staging.hasConstants() && staging.hasSignals()
        ? machine.facts.cast(machine.terms.flag("constant"), staging.role())
        : machine.terms.truth(!staging.hasSignals());
  }

  Type type(Opaque opaque, Kind kind) {
    Value type =
        opaque.forms.computeIfAbsent(
            Form.TYPE, unused -> new Value.TypeArgument(machine.sizes.fresh("a type", kind)));
    return ((Value.TypeArgument) type).type();
  }

  Int integer(Opaque opaque) {
    return (Int) form(opaque, Form.INTEGER, o -> integer(number(o, o.name), o.source.staging()));
  }

  Int integer(Term value, Staging staging) {
    return staging.hasChoices()
        ? new Int(value, machine.terms.flag("chosen at run time"), true, staging.origin())
        : Int.of(value);
  }

  Bits bits(Opaque opaque) {
    return (Bits) form(opaque, Form.BITS, this::newBits);
  }

  private Bits newBits(Opaque opaque) {
    Staging staging = opaque.source.staging();
    Term known = known(staging);
    Term value = known.isFalse() ? machine.terms.number(0) : number(opaque, opaque.name);
    Type type = opaque.type;
    if (type == null || !isWord(type)) {
      return new Bits(known, value, null, staging.origin());
    }
    Term width = machine.sizes.valueOf(type.arguments().get(0));
    if (value.isVariable()) {
      Term least =
          type.is(PreludeTypes.INT)
              ? width.exp2().divide(machine.terms.number(2)).negated()
              : machine.terms.number(0);
      machine.facts.define(value, Words.isInside(value.minus(least), width.exp2()));
    }
    return new Bits(known, value, width, staging.origin());
  }

  Truth truth(Opaque opaque) {
    return (Truth)
        form(
            opaque,
            Form.TRUTH,
            o -> {
              Term known = known(o.source.staging());
              BigInteger given = givenValue(o, o.name);
              Term holds =
                  known.isFalse() || given != null
                      ? machine.terms.truth(given != null && given.signum() != 0)
                      : machine.facts.cast(machine.terms.flag(o.name), o.source.role());
              return Truth.of(known, holds, o.source.staging().origin());
            });
  }

  Value union(Opaque opaque, TypeDecl.Union union) {
    return form(opaque, Form.UNION, o -> newUnion(o, union));
  }

  private Value newUnion(Opaque opaque, TypeDecl.Union union) {
    Staging staging = opaque.source.staging();
    int count = union.constructors().size();
    Term known = count == 1 ? machine.terms.truth(true) : known(staging);
    Term tag =
        count == 1 || known.isFalse() ? machine.terms.number(0) : number(opaque, opaque.name);
    machine.facts.define(tag, tag.atLeast(0).and(tag.lessThan(machine.terms.number(count))));
    SortedMap<Integer, Value.Alternative> alternatives = new TreeMap<>();
    Type type = opaque.type;
    for (ConstructorDecl constructor : union.constructors()) {
      Term isChosen = tag.equalTo(machine.terms.number(constructor.index()));
      Type payload = type == null ? null : union.payloadOf(constructor, type);
      Value value = make(opaque.source, opaque.name + "." + constructor.name(), payload);
      alternatives.put(
          constructor.index(),
          new Value.Alternative(Truth.of(known, isChosen, staging.origin()), Thunk.of(value)));
    }
    return new Value.Union(union, alternatives);
  }

  Sequence sequence(Opaque opaque) {
    return (Sequence) form(opaque, Form.SEQUENCE, this::newSequence);
  }

  private Value newSequence(Opaque opaque) {
    List<Type> arguments = opaque.type == null ? List.of() : opaque.type.arguments();
    Type element = arguments.isEmpty() ? null : arguments.get(arguments.size() - 1);
    Int length;
    if (arguments.size() == 2) {
      length = Int.of(machine.sizes.valueOf(arguments.get(0)));
    } else {
      Term count = number(opaque, "length(" + opaque.name + ")");
      length = integer(machine.facts.define(count, count.atLeast(0)), opaque.source.staging());
    }
    Source source = opaque.source.result(Staging.NOTHING);
    return new Sequence(length, machine.context(), i -> make(source, opaque.name + "[]", element));
  }

  Value field(Opaque opaque, int index, String name) {
    return form(opaque, index, o -> newField(o, index, name));
  }

  private Value newField(Opaque opaque, int index, String name) {
    Type type = opaque.type;
    if (type != null && machine.packages.declarationOf(type) instanceof TypeDecl.Struct struct) {
      Scheme scheme = struct.schemeOf(struct.fields().get(index), type);
      String path = opaque.name + "." + struct.fields().get(index).name();
      return make(opaque.source, path, scheme.isMonomorphic() ? scheme.type() : null);
    }
    return make(opaque.source, opaque.name + "." + name, null);
  }

  /** An unknown function may do anything with its arguments. */
  Value call(Opaque function, List<Thunk> arguments) {
    Source source = function.source;
    Source callbacks =
        source.kind() == Source.Kind.FORGOTTEN ? Source.ANYWHERE : source.result(Staging.NOTHING);
    Staging operands = Staging.NOTHING;
    Type type = function.type;
    for (Thunk argument : arguments) {
      operands = operands.join(machine.uses.use(argument, callbacks));
      type = type != null && Types.isFunction(type) ? type.arguments().get(1) : null;
    }
    boolean isWiring = function.name.startsWith("Bits#") || !operands.hasSignals();
    if (source.kind() != Source.Kind.HARDWARE && isCallers(source) && !isWiring) {
      machine.count(Event.Resource.FUNCTION, function.name, null);
    }
    return make(source.result(operands), function.name, type);
  }

  private static boolean isCallers(Source source) {
    return source.kind() == Source.Kind.ARGUMENT || source.kind() == Source.Kind.CALLER;
  }

  Value run(Opaque computation) {
    Type type = computation.type;
    boolean isMonadic = type != null && !type.arguments().isEmpty();
    if (computation.source.kind() == Source.Kind.HARDWARE) {
      machine.count(Event.Resource.WRITE, "", null);
    } else if (isCallers(computation.source) && type != null && type.is(PreludeTypes.MODULE)) {
      machine.count(Event.Resource.MODULE, computation.name, null);
    }
    Type result =
        type != null && isMonadic ? type.arguments().get(type.arguments().size() - 1) : null;
    return make(computation.source.result(Staging.NOTHING), computation.name, result);
  }
}
