package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Shape.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Makes a value that stands for all that a {@link Shape} covers. */
final class Generalizer {
  private final Machine machine;
  private final Map<Slot, Term> terms;
  private final Staging extra;
  private final Map<Shape, Observer.Unset> partial;
  private final BiFunction<Shape, List<Term>, Term> isUnset;

  /**
   * Prepares to make values.
   *
   * @param terms for the slots; any other is unknown
   * @param extra is added to the staging of every part that changes
   * @param partial the parts that may be unassigned
   * @param isUnset says when one is, given its indices
   */
  Generalizer(
      Machine machine,
      Map<Slot, Term> terms,
      Staging extra,
      Map<Shape, Observer.Unset> partial,
      BiFunction<Shape, List<Term>, Term> isUnset) {
    this.machine = machine;
    this.terms = terms;
    this.extra = extra;
    this.partial = partial;
    this.isUnset = isUnset;
  }

  /** Makes values that are wholly assigned. */
  static Generalizer of(Machine machine, Map<Slot, Term> terms) {
    return new Generalizer(
        machine, terms, Staging.NOTHING, Map.of(), (shape, indices) -> machine.terms.truth(false));
  }

  static Term variable(Machine machine, Slot slot) {
    return variable(machine, slot, Phrases.UNKNOWN);
  }

  static Term variable(Machine machine, Slot slot, String name) {
    Term variable = slot.isFlag() ? machine.terms.flag(name) : machine.terms.variable(name);
    return slot.isNatural() ? machine.facts.define(variable, variable.atLeast(0)) : variable;
  }

  Value make(Shape shape) {
    return make(shape, List.of());
  }

  private Value make(Shape shape, List<Term> indices) {
    Value value = makeAssigned(shape, indices);
    Observer.Unset unset = partial.get(shape);
    if (unset == null || shape.form == Shape.Form.STRUCT || shape.form == Shape.Form.ARRAY) {
      return value;
    }
    return new Value.Partial(
        Memo.of(bit -> isUnset.apply(shape, Observer.extended(indices, bit))),
        value,
        unset.variable().declaration());
  }

  private Value makeAssigned(Shape shape, List<Term> indices) {
    Staging staging = shape.staging.join(extra);
    return switch (shape.form) {
      case NOTHING -> Value.Undefined.VALUE;
      case SAME -> shape.same;
      case SIZE -> new Value.TypeArgument(machine.sizes.typeOf(term(shape, false)));
      case INTEGER -> machine.unknowns.integer(term(shape, false), staging);
      case BITS ->
          shape.mayBeConstant()
              ? new Value.Bits(known(shape), term(shape, false), shape.width, staging.origin())
              : new Value.Bits(
                  known(shape), machine.terms.number(0), shape.width, staging.origin());
      case TRUTH -> Value.Truth.of(known(shape), term(shape, false), staging.origin());
      case STRUCT -> {
        List<Thunk> fields = new ArrayList<>();
        shape.parts.forEach(part -> fields.add(Thunk.of(make(part, indices))));
        yield new Value.Struct(fields);
      }
      case ARRAY ->
          machine.sequences.view(
              machine.views.integer(makeAssigned(shape.parts.get(0), indices)),
              index -> make(shape.parts.get(1), Observer.extended(indices, index)));
      case COMPUTATION ->
          new Value.Computation(shape.product, () -> Thunk.of(make(shape.parts.get(0), indices)));
      case OTHER -> machine.unknowns.forgotten(staging);
    };
  }

  private Term known(Shape shape) {
    if (!shape.mayBeConstant()) {
      return machine.terms.truth(false);
    }
    if (extra.hasSignals()) {
      return machine.terms.flag("constant");
    }
    return shape.staging.hasSignals() ? term(shape, true) : machine.terms.truth(true);
  }

  private Term term(Shape shape, boolean isConstancy) {
    Slot slot = new Slot(shape, isConstancy);
    Term term = terms.get(slot);
    return term != null ? term : variable(machine, slot);
  }
}
