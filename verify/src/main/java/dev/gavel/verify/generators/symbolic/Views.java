package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Value.Alternative;
import dev.gavel.verify.generators.symbolic.Value.Bits;
import dev.gavel.verify.generators.symbolic.Value.Int;
import dev.gavel.verify.generators.symbolic.Value.Partial;
import dev.gavel.verify.generators.symbolic.Value.Truth;
import dev.gavel.verify.generators.symbolic.Value.Union;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a value as the form that its type gives it, be it unknown, undefined or unassigned. */
final class Views {
  private final Machine machine;

  Views(Machine machine) {
    this.machine = machine;
  }

  static @Nullable Origin originOf(Value value) {
    if (value instanceof Bits bits) {
      return bits.origin();
    }
    return value instanceof Truth truth ? truth.origin() : null;
  }

  static Value withOrigin(Value value, Origin origin) {
    if (value instanceof Bits bits) {
      return new Bits(bits.known(), bits.value(), bits.width(), origin);
    }
    return value instanceof Truth t ? new Truth(t.canHold(), t.canFail(), origin) : value;
  }

  /** Requires that all of a value is assigned. */
  Value assigned(Value value) {
    if (!(value instanceof Partial partial)) {
      return value;
    }
    Term bit = machine.terms.variable("bit");
    Term width = partial.value() instanceof Bits bits ? bits.width() : null;
    Term exists = width == null ? machine.terms.truth(true) : Words.isInside(bit, width);
    requireAssigned(partial, exists.and(partial.unsetAt().apply(bit)));
    return partial.value();
  }

  void requireAssigned(Partial variable, Term isUnset) {
    Value.Text declaration = variable.declaration();
    machine.require(
        Requirement.ASSIGNED, isUnset.not(), declaration.text(), declaration.span(), null);
  }

  /** Returns the number that a type stands for, and requires that there is one. */
  Term size(Type type) {
    machine
        .sizes
        .conditionsOf(type)
        .forEach((part, holds) -> machine.require(Requirement.TYPE_VALUE, holds, part.toString()));
    return machine.sizes.valueOf(type);
  }

  Type type(Value value, Kind kind) {
    return value instanceof Value.TypeArgument argument
        ? argument.type()
        : machine.unknowns.type(opaque(value), kind);
  }

  Int integer(Value value) {
    Value plain = assigned(value);
    return plain instanceof Int number ? number : machine.unknowns.integer(opaque(plain));
  }

  Bits bits(Value value) {
    Value plain = assigned(value);
    return plain instanceof Bits bits ? bits : machine.unknowns.bits(opaque(plain));
  }

  Truth truth(Value value) {
    Value plain = assigned(value);
    return plain instanceof Truth truth ? truth : machine.unknowns.truth(opaque(plain));
  }

  /** The real elaborator treats {@code ?} as no constant, so it is an unknown signal. */
  Opaque opaque(Value value) {
    return value instanceof Opaque opaque
        ? opaque
        : machine.unknowns.forgotten(Staging.signal(null));
  }

  Thunk field(Value value, int index, String name) {
    if (value instanceof Value.Struct struct) {
      return struct.fields().get(index);
    } else if (value instanceof Opaque opaque) {
      return Thunk.of(machine.unknowns.field(opaque, index, name));
    } else if (value instanceof Partial partial) {
      return machine.defer(() -> partial.part(machine.force(field(partial.value(), index, name))));
    }
    return Thunk.UNDEFINED;
  }

  Thunk fieldLazily(Thunk struct, int index) {
    return machine.defer(
        () -> machine.force(field(machine.force(struct), index, "_" + (index + 1))));
  }

  Value construct(TypeDecl.Union union, int index, Thunk payload) {
    Truth always = Truth.of(machine.terms.truth(true));
    if (isBool(union)) {
      return index == 1 ? always : always.not();
    }
    return new Union(union, new TreeMap<>(Map.of(index, new Alternative(always, payload))));
  }

  static boolean isBool(TypeDecl declaration) {
    return declaration.name().equals(PreludeTypes.BOOL.name());
  }

  static boolean isList(TypeDecl declaration) {
    return declaration.name().isInPrelude() && declaration.name().name().equals("List");
  }

  /** Returns when a value of a union has a constructor, and its payload then. */
  Alternative alternative(Value value, TypeDecl.Union union, int index) {
    Value plain = assigned(value);
    if (plain instanceof Union known) {
      Alternative absent = new Alternative(Truth.of(machine.terms.truth(false)), Thunk.UNDEFINED);
      return known.alternatives().getOrDefault(index, absent);
    } else if (isBool(union)) {
      return new Alternative(index == 1 ? truth(plain) : truth(plain).not(), Thunk.UNIT);
    } else if (isList(union)) {
      return machine.sequences.cell(machine.sequences.of(plain), index);
    }
    return alternative(machine.unknowns.union(opaque(plain), union), union, index);
  }

  /** Whether the sizes or static arguments have a say in which arms of a choice are elaborated. */
  boolean dependsOnSizes(Truth condition) {
    return !machine.facts.ignoringEmpty(condition.canHold()).variables().isEmpty()
        || !machine.facts.ignoringEmpty(condition.canFail()).variables().isEmpty();
  }
}
