package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Value.Truth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Uses all of a value, as unknown code may: forces every part, calls every function and runs every
 * action. After that, forgetting the value loses no obligation.
 */
final class Uses {
  private record Key(Thunk thunk, Source arguments) {}

  private final Machine machine;
  private final Map<Key, Thunk> done = new HashMap<>();

  Uses(Machine machine) {
    this.machine = machine;
  }

  /** Functions are called with values from {@code arguments}. */
  Staging use(Thunk thunk, Source arguments) {
    return use(thunk, arguments, null);
  }

  private Staging use(Thunk thunk, Source arguments, @Nullable Type type) {
    Value value = machine.force(thunk);
    Context context = thunk.context;
    if (context == null || !hasParts(value)) {
      return use(value, arguments, type);
    }
    // The elements of a vector cost nothing, but calls of their methods do.
    Context place =
        context.scope().equals(Scope.UNCOUNTED) ? context.in(machine.context().scope()) : context;
    Thunk use =
        done.computeIfAbsent(
            new Key(thunk, arguments),
            key ->
                Thunk.deferred(
                    place, () -> machine.unknowns.forgotten(use(value, arguments, type))));
    boolean isCyclic = use.value == null && use.computation == null;
    return isCyclic ? Staging.NOTHING : ((Opaque) machine.force(use)).source.staging();
  }

  private static boolean hasParts(Value value) {
    return value instanceof Value.Struct
        || value instanceof Value.Union
        || value instanceof Sequence
        || value instanceof Callable
        || value instanceof Value.Computation;
  }

  /** {@code type}, if it is known, gives the arguments of functions their widths. */
  Staging use(Value whole, Source arguments, @Nullable Type type) {
    Value value = machine.views.assigned(whole);
    List<Type> parameters = type == null ? List.of() : type.arguments();
    Type inner = parameters.isEmpty() ? null : parameters.get(parameters.size() - 1);
    if (value instanceof Value.Struct struct) {
      Staging staging = Staging.NOTHING;
      for (int i = 0; i < struct.fields().size(); i++) {
        staging = staging.join(use(struct.fields().get(i), arguments, fieldType(type, i)));
      }
      return staging;
    } else if (value instanceof Value.Union union) {
      Staging staging = Staging.NOTHING;
      for (Value.Alternative alternative : union.alternatives().values()) {
        Truth isChosen = alternative.isChosen();
        Staging payload = machine.given(isChosen, () -> use(alternative.payload(), arguments));
        staging = staging.join(stagingOf(isChosen)).join(payload);
      }
      return staging;
    } else if (value instanceof Sequence sequence) {
      return machine.sequences.visit(sequence, element -> use(element, arguments, inner)).stream()
          .reduce(stagingOf(sequence.length()), Staging::join);
    } else if (value instanceof Callable function) {
      boolean isTyped = type != null && Types.isFunction(type);
      Value argument =
          machine.unknowns.make(arguments, "an argument", isTyped ? parameters.get(0) : null);
      Value result = machine.interpreter.apply(function, List.of(Thunk.of(argument)));
      return use(result, arguments, isTyped ? inner : null);
    } else if (value instanceof Value.Computation computation) {
      return use(run(computation), arguments, inner);
    }
    return stagingOf(value);
  }

  /** Runs what the design may run any number of times. */
  Thunk run(Value.Computation computation) {
    Context context = machine.context();
    boolean isModule = computation.product() == Value.Product.MODULE;
    return machine.within(
        isModule && !context.scope().equals(Scope.UNCOUNTED)
            ? context.in(Scope.Plain.UNCERTAIN)
            : context,
        () -> machine.run(computation));
  }

  private @Nullable Type fieldType(@Nullable Type type, int index) {
    if (type != null && machine.packages.declarationOf(type) instanceof TypeDecl.Struct struct) {
      Scheme scheme = struct.schemeOf(struct.fields().get(index), type);
      return scheme.isMonomorphic() ? scheme.type() : null;
    }
    return null;
  }

  /** Describes a value that has no parts. */
  Staging stagingOf(Value value) {
    if (value instanceof Value.Bits bits) {
      return staging(machine.facts.ignoringEmpty(bits.known()), bits.origin());
    } else if (value instanceof Truth truth) {
      return staging(machine.facts.ignoringEmpty(truth.varies()).not(), truth.origin());
    } else if (value instanceof Value.Int number) {
      return number.varies().isFalse() ? Staging.NOTHING : Staging.choice(number.origin());
    }
    return value instanceof Opaque opaque ? opaque.source.staging() : Staging.NOTHING;
  }

  private static Staging staging(Term known, @Nullable Origin origin) {
    return known.isTrue()
        ? Staging.CONSTANT
        : new Staging(!known.isFalse(), true, false, false, origin);
  }
}
