package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.types.Kind;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Shape.Form;
import dev.gavel.verify.generators.symbolic.Shape.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Widens a {@link Shape} to cover a value, and uses up what the shape does not keep. */
final class Observer {
  /** Which value of an induction is observed. */
  enum Moment {
    /** The state before a loop. Its numbers are taken to change. */
    LOOP_ENTRY,
    /** The arguments of the first recursive call. They are taken to stay. */
    CALL_ENTRY,
    STEP,
    RESULT
  }

  /**
   * When a part is unassigned.
   *
   * @param indices stand for its position in each array around it, and then for one of its bits
   * @param exists when those lie inside the arrays
   */
  record Unset(List<Term> indices, Term exists, Term condition, Value.Partial variable) {}

  /** Types can nest without end. */
  private static final int MAX_DEPTH = 48;

  final Map<Slot, Term> terms = new HashMap<>();
  final Map<Shape, Unset> unset = new LinkedHashMap<>();
  boolean hasWidened;

  private final Machine machine;
  private final Induction induction;
  private final Moment moment;

  Observer(Machine machine, Induction induction, Moment moment) {
    this.machine = machine;
    this.induction = induction;
    this.moment = moment;
  }

  void observe(Shape shape, Thunk value) {
    observe(shape, machine.force(value), List.of(), machine.terms.truth(true));
  }

  /** Returns what was seen in a slot, or an unknown if that was {@code ?}. */
  Term termOf(Slot slot) {
    return terms.computeIfAbsent(slot, unused -> Generalizer.variable(machine, slot));
  }

  private void observe(Shape shape, Value value, List<Term> indices, Term exists) {
    machine.step();
    Value plain = value instanceof Value.Partial partial ? partial.value() : value;
    if (!(plain instanceof Value.Undefined)) {
      widen(shape, value, plain);
    } else if (!(value instanceof Value.Partial)) {
      return;
    }
    if (shape.form == Form.STRUCT) {
      for (int i = 0; i < shape.parts.size(); i++) {
        Value field = machine.force(machine.views.field(value, i, "_" + (i + 1)));
        observe(shape.parts.get(i), field, indices, exists);
      }
    } else if (shape.form == Form.ARRAY) {
      observeArray(shape, value, !(plain instanceof Value.Undefined), indices, exists);
    } else {
      if (value instanceof Value.Partial partial) {
        Term bit = machine.terms.variable("bit");
        unset.put(
            shape,
            new Unset(extended(indices, bit), exists, partial.unsetAt().apply(bit), partial));
      }
      if (!(plain instanceof Value.Undefined)) {
        observeLeaf(shape, plain, indices, exists);
      }
    }
  }

  static List<Term> extended(List<Term> indices, Term index) {
    List<Term> longer = new ArrayList<>(indices);
    longer.add(index);
    return longer;
  }

  private void observeArray(
      Shape shape, Value value, boolean hasLength, List<Term> indices, Term exists) {
    Sequence array = machine.sequences.of(value);
    if (hasLength) {
      observe(shape.parts.get(0), array.length(), indices, exists);
    }
    Term index = machine.terms.variable("index");
    Term isInside = index.atLeast(0).and(index.lessThan(array.size()));
    if (!array.size().isNumber(0)) {
      machine.given(
          isInside,
          () -> {
            Value element = machine.sequences.element(array, index);
            observe(shape.parts.get(1), element, extended(indices, index), exists.and(isInside));
            return element;
          });
    }
  }

  private void observeLeaf(Shape shape, Value value, List<Term> indices, Term exists) {
    Slot slot = new Slot(shape, false);
    Views views = machine.views;
    switch (shape.form) {
      case SIZE -> terms.put(slot, machine.sizes.valueOf(views.type(value, Kind.Base.NUMERIC)));
      case INTEGER -> {
        terms.put(slot, views.integer(value).value());
        stage(shape, machine.uses.stagingOf(views.integer(value)));
      }
      case BITS -> {
        Value.Bits bits = views.bits(value);
        terms.put(slot, bits.value());
        terms.put(new Slot(shape, true), bits.known());
        stage(shape, machine.uses.stagingOf(bits));
        Term width = bits.width();
        shape.width = width != null && induction.isInvariant(width) ? width : shape.width;
      }
      case TRUTH -> {
        Value.Truth truth = views.truth(value);
        terms.put(slot, truth.canHold());
        terms.put(new Slot(shape, true), truth.varies().not());
        stage(shape, machine.uses.stagingOf(truth));
      }
      case COMPUTATION -> {
        boolean isRunOnce = moment == Moment.RESULT && shape.depth == 0;
        Thunk result =
            value instanceof Value.Computation known && !isRunOnce
                ? machine.uses.run(known)
                : machine.run(value);
        observe(shape.parts.get(0), machine.force(result), indices, exists);
      }
      case OTHER -> stage(shape, machine.uses.use(value, Source.ANYWHERE, null));
      case NOTHING, SAME, STRUCT, ARRAY -> {}
    }
  }

  private void stage(Shape shape, Staging seen) {
    if (!shape.staging.covers(seen)) {
      shape.staging = shape.staging.join(seen);
      hasWidened = true;
    }
  }

  private void widen(Shape shape, Value value, Value plain) {
    if (shape.form == Form.SAME && isSame(shape.same, value)) {
      return;
    }
    Value model = shape.form == Form.SAME && plain instanceof Opaque ? shape.same : plain;
    Form form = shape.depth < MAX_DEPTH ? formOf(model) : Form.OTHER;
    if (shape.form == Form.NOTHING && canKeep(shape, value, form)) {
      shape.same = value;
      shape.form = Form.SAME;
      hasWidened = true;
    } else if (shape.form == Form.NOTHING
        || shape.form == Form.SAME
        || (shape.form == Form.OTHER && form != Form.OTHER)) {
      shape.form = form;
      addParts(shape, model);
      hasWidened = true;
    }
  }

  private static void addParts(Shape shape, Value model) {
    if (shape.form == Form.STRUCT) {
      ((Value.Struct) model)
          .fields()
          .forEach(field -> shape.parts.add(new Shape(shape.isTracked, shape.depth + 1)));
    } else if (shape.form == Form.ARRAY) {
      shape.parts.add(new Shape(shape.isTracked, shape.depth + 1));
      shape.parts.get(0).isLength = true;
      shape.parts.add(new Shape(false, shape.depth + MAX_DEPTH / 6));
    } else if (shape.form == Form.COMPUTATION) {
      shape.product = ((Value.Computation) model).product();
      shape.parts.add(new Shape(false, shape.depth + MAX_DEPTH / 6));
    }
  }

  private static Form formOf(Value value) {
    if (value instanceof Value.Int) {
      return Form.INTEGER;
    } else if (value instanceof Value.Bits) {
      return Form.BITS;
    } else if (value instanceof Value.Truth) {
      return Form.TRUTH;
    } else if (value instanceof Value.Struct) {
      return Form.STRUCT;
    } else if (value instanceof Value.Computation) {
      return Form.COMPUTATION;
    } else if (value instanceof Value.TypeArgument argument) {
      return argument.type().kind() == Kind.Base.NUMERIC ? Form.SIZE : Form.OTHER;
    }
    boolean isList = value instanceof Value.Union union && Views.isList(union.declaration());
    return isList || value instanceof Sequence ? Form.ARRAY : Form.OTHER;
  }

  /** Whether the value means the same in every round, and is worth a try as it is. */
  private boolean canKeep(Shape shape, Value value, Form form) {
    if (value instanceof Value.Partial) {
      return false;
    }
    if (shape.isTracked && moment != Moment.STEP) {
      return moment == Moment.CALL_ENTRY || shape.isLength || form == Form.OTHER;
    }
    return value instanceof Value.Int number
        && number.varies().isFalse()
        && induction.isInvariant(number.value());
  }

  private static boolean isSame(Value first, Value second) {
    if (first instanceof Value.Bits left && second instanceof Value.Bits right) {
      return left.known().equals(right.known()) && left.value().equals(right.value());
    } else if (first instanceof Value.Truth left && second instanceof Value.Truth right) {
      return left.canHold().equals(right.canHold()) && left.canFail().equals(right.canFail());
    } else if (first instanceof Callable.Closure left && second instanceof Callable.Closure right) {
      return left.isSameAs(right);
    }
    boolean isPlain =
        first instanceof Value.Int
            || first instanceof Value.TypeArgument
            || first instanceof Value.Text;
    return isPlain ? first.equals(second) : first == second;
  }
}
