package dev.gavel.frontend.eval;

import dev.gavel.frontend.eval.task.Format;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.expr.Expr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes run-time choices between values by pushing them inside, down to multiplexers of bits. Parts
 * are chosen lazily and a part that all options share is not chosen at all, which keeps a chain of
 * choices linear.
 */
public final class Chooser {
  private final Evaluator evaluator;
  private final Map<ChoiceValue, ChoiceValue> interned = new HashMap<>();

  Chooser(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  public Value choose(Expr condition, Thunk ifTrue, Thunk ifFalse) {
    return choose(Selector.condition(condition), new Thunk[] {ifTrue, ifFalse});
  }

  /** Evaluates every option that can be picked; only the one that is picked need be ready. */
  public Value choose(Selector selector, Thunk[] options) {
    int decided = selector.decide(options.length);
    if (decided >= 0) {
      evaluator.require(selector.readiness());
    }
    if (!selector.isIndex() && selector.key().isDontCare() && options[1] instanceof Undefined) {
      Value defined = evaluator.force(options[0]);
      return isScalar(defined) || defined instanceof BitsValue ? defined : Undefined.VALUE;
    }
    if (decided >= 0) {
      return evaluator.force(options[decided]);
    }
    evaluator.budget().spend(options.length);
    Value[] values = new Value[options.length];
    Readiness[] readiness = new Readiness[options.length];
    for (int i = 0; i < options.length; i++) {
      Readiness outer = evaluator.openScope();
      values[i] = evaluator.force(options[i]);
      readiness[i] = evaluator.closeScope(outer);
    }
    Value byParts =
        selector.isIndex() || allEqual(values)
            ? null
            : Concatenations.chosen(evaluator.exprs(), selector, values[0], values[1]);
    for (int i = 0; byParts == null && i < values.length; i++) {
      if (values[i] instanceof GuardedBits guarded) {
        values[i] = guarded.unguarded();
        readiness[i] = readiness[i].and(guarded.whole());
      }
    }
    evaluator.require(Readiness.choice(selector, readiness));
    return byParts == null ? merge(selector, values) : byParts;
  }

  public Thunk chooseLazily(Expr condition, Thunk ifTrue, Thunk ifFalse) {
    return chooseLazily(Selector.condition(condition), new Thunk[] {ifTrue, ifFalse});
  }

  public Thunk chooseLazily(Selector selector, Thunk[] options) {
    if (allEqual(options)) {
      return options[0];
    }
    return new Deferred(evaluator) {
      @Override
      protected Value compute(Evaluator unused) {
        return choose(selector, options);
      }
    };
  }

  /**
   * Applies {@code function} once to each distinct value that {@code choice} can turn out to be.
   */
  public Value map(ChoiceValue choice, Function<Value, Value> function) {
    return evaluator.force(mapLazily(choice, function, new HashMap<>()));
  }

  private Thunk mapLazily(Value value, Function<Value, Value> function, Map<Value, Thunk> done) {
    Thunk result = done.get(value);
    if (result == null) {
      if (value instanceof ChoiceValue choice) {
        Thunk[] options = new Thunk[choice.size()];
        for (int i = 0; i < options.length; i++) {
          options[i] = mapLazily(choice.option(i), function, done);
        }
        result = chooseLazily(choice.selector(), options);
      } else {
        result = evaluator.defer(() -> function.apply(value));
      }
      done.put(value, result);
    }
    return result;
  }

  private Value merge(Selector selector, Value[] values) {
    if (allEqual(values)) {
      return values[0];
    }
    Value model = null;
    Uninitialized unassigned = null;
    for (Value value : values) {
      if (value instanceof Uninitialized uninitialized) {
        unassigned = uninitialized;
      } else if (!(value instanceof Undefined)
          && (model == null || value instanceof PartialBits || value instanceof ChoiceValue)) {
        model = value;
      }
    }
    if (model instanceof StructValue struct) {
      return mergeStructs(selector, values, struct.size());
    } else if (model instanceof ArrayValue array && haveLength(values, array.length())) {
      return mergeArrays(selector, values, array.length());
    } else if (model instanceof PartialBits partial) {
      return mergeBitByBit(selector, values, partial.width());
    } else if (model instanceof BitsValue bits) {
      return unassigned == null
          ? mergeBits(selector, values, bits.expr().width())
          : mergeBitByBit(selector, values, bits.expr().width());
    } else if (unassigned != null) {
      return unassigned;
    } else if (model instanceof UnionValue union) {
      return mergeUnions(selector, values, union.shape());
    } else if (model instanceof HostValue host) {
      throw host.cannotChoose(evaluator.site());
    }
    return keepChoice(selector, values);
  }

  private Value keepChoice(Selector selector, Value[] values) {
    if (!selector.isIndex()) {
      for (int i = 0; i < values.length; i++) {
        if (values[i] instanceof Undefined && isScalar(values[1 - i])) {
          evaluator.require(selector.readiness());
          return values[1 - i];
        }
      }
    }
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof ChoiceValue inner
          && inner.selector().isSameAs(selector)
          && inner.size() == values.length) {
        values[i] = inner.option(i);
      }
    }
    if (allEqual(values)) {
      return values[0];
    }
    ChoiceValue choice = new ChoiceValue(selector, values);
    ChoiceValue earlier = interned.putIfAbsent(choice, choice);
    return earlier == null ? choice : earlier;
  }

  /** Such a value can stand in for {@code ?}; an action, or what may lead to one, cannot. */
  private static boolean isScalar(Value value) {
    if (value instanceof ChoiceValue choice) {
      for (int i = 0; i < choice.size(); i++) {
        if (!(choice.option(i) instanceof Undefined)) {
          return isScalar(choice.option(i));
        }
      }
    }
    return value instanceof Scalar<?> || value instanceof Format;
  }

  private Value mergeBits(Selector selector, Value[] values, int width) {
    List<Expr> options = new ArrayList<>(values.length);
    for (Value value : values) {
      options.add(evaluator.bits(value, width));
    }
    return new BitsValue(pick(selector, options));
  }

  /** The selector must be ready unless it makes no difference. */
  Expr pick(Selector selector, List<Expr> options) {
    int count = options.size();
    int relevant = selector.isIndex() && options.get(count - 1).isDontCare() ? count - 1 : count;
    for (int i = 1; i < relevant; i++) {
      if (!options.get(i).equals(options.get(0))) {
        evaluator.require(selector.readiness());
        break;
      }
    }
    return selector.pick(evaluator.exprs(), options);
  }

  private Value mergeBitByBit(Selector selector, Value[] values, int width) {
    if (width == 1) {
      // A single bit has no parts to assign, and choosing among its bits would never end.
      for (Value value : values) {
        if (value instanceof Uninitialized) {
          return value;
        }
      }
      return mergeBits(selector, values, 1);
    }
    ArrayValue[] options = new ArrayValue[values.length];
    for (int i = 0; i < values.length; i++) {
      options[i] = PartialBits.split(evaluator, values[i], width);
    }
    return new PartialBits(evaluator, ArrayValue.choose(this, selector, options));
  }

  private Value mergeStructs(Selector selector, Value[] values, int size) {
    Thunk[] fields = new Thunk[size];
    for (int field = 0; field < size; field++) {
      Thunk[] options = new Thunk[values.length];
      for (int i = 0; i < values.length; i++) {
        options[i] = values[i] instanceof StructValue struct ? struct.field(field) : values[i];
      }
      fields[field] = chooseLazily(selector, options);
    }
    return new StructValue(fields);
  }

  private static boolean haveLength(Value[] values, int length) {
    for (Value value : values) {
      if (value instanceof ArrayValue array && array.length() != length) {
        return false;
      }
    }
    return true;
  }

  private Value mergeArrays(Selector selector, Value[] values, int length) {
    ArrayValue[] options = new ArrayValue[values.length];
    for (int i = 0; i < values.length; i++) {
      options[i] =
          values[i] instanceof ArrayValue array ? array : ArrayValue.filled(length, values[i]);
    }
    return ArrayValue.choose(this, selector, options);
  }

  private Value mergeUnions(Selector selector, Value[] values, UnionShape shape) {
    List<Expr> tags = new ArrayList<>(values.length);
    for (Value value : values) {
      tags.add(
          value instanceof UnionValue union
              ? union.tag()
              : evaluator.exprs().dontCare(shape.tagWidth()));
    }
    @Nullable Thunk[] payloads = new Thunk[shape.hasPayloads() ? shape.size() : 0];
    for (int constructor = 0; constructor < payloads.length; constructor++) {
      Thunk[] options = new Thunk[values.length];
      Arrays.fill(options, Undefined.VALUE);
      boolean isPossible = false;
      for (int i = 0; i < values.length; i++) {
        Thunk payload = values[i] instanceof UnionValue union ? union.payload(constructor) : null;
        if (payload != null) {
          options[i] = payload;
          isPossible = true;
        }
      }
      payloads[constructor] = isPossible ? chooseLazily(selector, options) : null;
    }
    return UnionValue.of(shape, pick(selector, tags), payloads, null);
  }

  /**
   * Returns the one value that a choice between scalars must be, taking undefined options to be
   * that value too.
   *
   * @param what names the type, for the fault of there being several
   */
  Value settle(ChoiceValue choice, String what) {
    Value only = Undefined.VALUE;
    for (int i = 0; i < choice.size(); i++) {
      Value option = choice.option(i);
      Value value = option instanceof ChoiceValue inner ? settle(inner, what) : option;
      if (only instanceof Undefined) {
        only = value;
      } else if (!(value instanceof Undefined) && !value.equals(only)) {
        throw EvaluationFault.NOT_STATIC.error(evaluator.site(), what);
      }
    }
    return only;
  }

  private static boolean allEqual(Thunk[] options) {
    for (Thunk option : options) {
      if (!option.equals(options[0])) {
        return false;
      }
    }
    return true;
  }
}
