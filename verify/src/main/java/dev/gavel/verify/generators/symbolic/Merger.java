package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Value.Alternative;
import dev.gavel.verify.generators.symbolic.Value.Bits;
import dev.gavel.verify.generators.symbolic.Value.Computation;
import dev.gavel.verify.generators.symbolic.Value.Int;
import dev.gavel.verify.generators.symbolic.Value.Partial;
import dev.gavel.verify.generators.symbolic.Value.Truth;
import dev.gavel.verify.generators.symbolic.Value.Undefined;
import dev.gavel.verify.generators.symbolic.Value.Union;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes one value of the two arms of a choice, by pushing the choice down to the terms. */
final class Merger {
  private final Machine machine;

  Merger(Machine machine) {
    this.machine = machine;
  }

  Value choose(Selector selector, Supplier<Value> first, Supplier<Value> second) {
    Value left = machine.given(selector.condition, first);
    Value right = machine.given(selector.condition.not(), second);
    return merge(selector, left, right);
  }

  /** Merges one form of each of two unknown values. */
  Value combine(Opaque.Either either, Value first, Value second) {
    Context context = either.selector().context;
    return machine.within(
        either.isCounted() ? context.in(Scope.UNCOUNTED) : context,
        () -> merge(either.selector(), first, second));
  }

  private Thunk lazily(Selector selector, Thunk first, Thunk second) {
    return first.equals(second)
        ? first
        : machine.defer(
            () -> choose(selector, () -> machine.force(first), () -> machine.force(second)));
  }

  private Value merge(Selector selector, Value first, Value second) {
    if (first == second || second == Undefined.FAILED) {
      return first;
    }
    if (first == Undefined.FAILED) {
      return second;
    }
    if (first instanceof Partial || second instanceof Partial) {
      return mergePartial(selector, first, second);
    }
    boolean isFirstVague = first instanceof Opaque || first instanceof Undefined;
    Value model = isFirstVague && !(second instanceof Undefined) ? second : first;
    Views views = machine.views;
    if (model instanceof Bits) {
      return mergeBits(selector, first, second);
    } else if (model instanceof Truth) {
      countMultiplexer(selector, first, second, machine.terms.number(1));
      return mergeTruths(selector, views.truth(first), views.truth(second));
    } else if (model instanceof Value.Struct struct) {
      List<Thunk> fields = new ArrayList<>();
      for (int i = 0; i < struct.fields().size(); i++) {
        String name = "_" + (i + 1);
        fields.add(lazily(selector, views.field(first, i, name), views.field(second, i, name)));
      }
      return new Value.Struct(fields);
    } else if (model instanceof Computation computation) {
      return mergeComputations(selector, computation.product(), first, second);
    } else if (model instanceof Callable) {
      return mergeFunctions(selector, first, second);
    } else if (model instanceof Union union
        && !(first instanceof Sequence || second instanceof Sequence)) {
      return mergeUnions(selector, union.declaration(), first, second);
    } else if (first instanceof Undefined || second instanceof Undefined) {
      return model instanceof Sequence sequence ? mergeUndefined(selector, sequence, first) : model;
    } else if (model instanceof Int) {
      return mergeIntegers(selector, views.integer(first), views.integer(second));
    } else if (model instanceof Sequence || model instanceof Union) {
      return mergeSequences(selector, first, second);
    }
    return mergeUnknowns(selector, first, second);
  }

  private Value mergePartial(Selector selector, Value first, Value second) {
    Partial model = (Partial) (first instanceof Partial ? first : second);
    Partial left = asPartial(first, model);
    Partial right = asPartial(second, model);
    return new Partial(
        Memo.of(bit -> selector.some(left.unsetAt().apply(bit), right.unsetAt().apply(bit))),
        merge(selector, left.value(), right.value()),
        model.declaration());
  }

  private Partial asPartial(Value value, Partial model) {
    return value instanceof Partial partial
        ? partial
        : new Partial(bit -> machine.terms.truth(false), value, model.declaration());
  }

  private Int mergeIntegers(Selector selector, Int first, Int second) {
    if (first.equals(second)) {
      return first;
    }
    Term differs = first.value().equalTo(second.value()).not();
    Term varies = selector.some(first.varies(), second.varies());
    return new Int(
        selector.pick().choose(first.value(), second.value()),
        varies.or(selector.condition.varies().and(differs)),
        first.isOpen() || second.isOpen(),
        originOf(selector, first.origin(), second.origin()));
  }

  private Bits mergeBits(Selector selector, Value left, Value right) {
    Bits first = machine.views.bits(left);
    Bits second = machine.views.bits(right);
    Term width = first.width() != null ? first.width() : second.width();
    countMultiplexer(selector, left, right, width);
    if (left instanceof Undefined || right instanceof Undefined) {
      // The real elaborator may take `?` to be the other option.
      return left instanceof Undefined ? second : first;
    }
    Term known =
        selector
            .some(first.known().not(), second.known().not())
            .not()
            .and(selector.condition.varies().implies(first.value().equalTo(second.value())));
    Term value =
        known.isFalse()
            ? machine.terms.number(0)
            : selector.condition.canHold().choose(first.value(), second.value());
    return new Bits(known, value, width, originOf(selector, first.origin(), second.origin()));
  }

  private static Truth mergeTruths(Selector selector, Truth first, Truth second) {
    Term canHold = selector.some(first.canHold(), second.canHold());
    return selector.condition.isStatic() && first.isStatic() && second.isStatic()
        ? Truth.of(canHold)
        : new Truth(
            canHold,
            selector.some(first.canFail(), second.canFail()),
            originOf(selector, first.origin(), second.origin()));
  }

  private static @Nullable Origin originOf(
      Selector selector, @Nullable Origin first, @Nullable Origin second) {
    return Origin.of(selector.condition.origin(), Origin.of(first, second));
  }

  private void countMultiplexer(
      Selector selector, Value first, Value second, @Nullable Term width) {
    boolean isIdle = first instanceof Undefined || second instanceof Undefined;
    boolean isOneConstant = first.equals(second) && Views.originOf(first) == null;
    if (!selector.condition.isStatic() && !isIdle && !isOneConstant) {
      machine.count(Event.Resource.OPERATOR, "mux", width);
    }
  }

  private Value mergeUnions(Selector selector, TypeDecl.Union union, Value first, Value second) {
    if (first instanceof Undefined || second instanceof Undefined) {
      return first instanceof Undefined ? second : first;
    }
    SortedMap<Integer, Alternative> merged = new TreeMap<>();
    for (int i = 0; i < union.constructors().size(); i++) {
      Alternative left = machine.views.alternative(first, union, i);
      Alternative right = machine.views.alternative(second, union, i);
      Truth isChosen = mergeTruths(selector, left.isChosen(), right.isChosen());
      if (!isChosen.canHold().isFalse()) {
        Thunk payload = lazily(selector, payloadOf(left), payloadOf(right));
        merged.put(i, new Alternative(isChosen, payload));
      }
    }
    if (merged.size() > 1 && !selector.condition.isStatic()) {
      machine.count(Event.Resource.OPERATOR, "mux", machine.terms.number(union.tagWidth()));
    }
    return new Union(union, merged);
  }

  /** A payload is evaluated only where its constructor can be the one. */
  private Thunk payloadOf(Alternative alternative) {
    Term canHold = alternative.isChosen().canHold();
    return canHold.isTrue() || canHold.isFalse()
        ? alternative.payload()
        : machine.defer(() -> machine.given(canHold, () -> machine.force(alternative.payload())));
  }

  private Value mergeUndefined(Selector selector, Sequence defined, Value first) {
    Truth isDefined = first instanceof Undefined ? selector.condition.not() : selector.condition;
    return new Sequence(
        defined.length(),
        machine.context(),
        index -> machine.given(isDefined, () -> machine.sequences.element(defined, index)));
  }

  private Value mergeSequences(Selector selector, Value left, Value right) {
    Sequence first = machine.given(selector.condition, () -> machine.sequences.of(left));
    Sequence second = machine.given(selector.condition.not(), () -> machine.sequences.of(right));
    Int length = mergeIntegers(selector, first.length(), second.length());
    boolean isRagged = !length.varies().isFalse();
    return machine.sequences.generate(
        length,
        index ->
            choose(
                selector,
                () -> elementIfAny(first, index, isRagged),
                () -> elementIfAny(second, index, isRagged)));
  }

  private Value elementIfAny(Sequence sequence, Term index, boolean isRagged) {
    return machine.choose(
        Truth.of(isRagged ? index.lessThan(sequence.size()) : machine.terms.truth(true)),
        () -> machine.sequences.element(sequence, index),
        () -> Undefined.VALUE);
  }

  private Value mergeFunctions(Selector selector, Value first, Value second) {
    return new Callable.Native(
        1,
        arguments ->
            choose(
                selector,
                () -> machine.interpreter.apply(first, arguments),
                () -> machine.interpreter.apply(second, arguments)));
  }

  private Value mergeComputations(
      Selector selector, Value.Product product, Value first, Value second) {
    Origin origin = selector.condition.origin();
    if (product != Value.Product.ACTION && origin != null) {
      String subject =
          product == Value.Product.MODULE ? "the choice of module" : "the choice of rules";
      machine.require(
          Requirement.STATIC, selector.condition.varies().not(), subject, Span.NONE, origin);
    }
    return machine.computation(
        product,
        () -> {
          Thunk left = machine.given(selector.condition, () -> machine.run(first));
          Thunk right = machine.given(selector.condition.not(), () -> machine.run(second));
          return lazily(selector, left, right);
        });
  }

  private Value mergeUnknowns(Selector selector, Value first, Value second) {
    if (first instanceof Value.Text text && second instanceof Value.Text other) {
      if (text.text().equals(other.text())) {
        return first;
      }
    }
    Opaque left = first instanceof Opaque o ? o : machine.unknowns.forgotten(Staging.CONSTANT);
    Opaque right = second instanceof Opaque o ? o : machine.unknowns.forgotten(Staging.CONSTANT);
    Staging staging = left.source.staging().join(right.source.staging());
    Type type = left.type != null ? left.type : right.type;
    Term width = null;
    if (!selector.condition.isStatic()) {
      Origin origin = selector.condition.origin();
      staging = staging.join(Staging.signal(origin)).join(Staging.choice(origin));
      width = type == null ? null : machine.sizes.knownWidthOf(type);
      if (width != null) {
        machine.count(Event.Resource.OPERATOR, "mux", width);
      }
    }
    Source.Kind kind =
        left.source.kind() == right.source.kind() ? left.source.kind() : Source.Kind.FORGOTTEN;
    return new Opaque(
        new Source(kind, staging),
        left.name,
        type,
        new Opaque.Either(selector, left, right, width != null));
  }
}
