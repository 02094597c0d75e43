package dev.gavel.frontend.eval.primitive;

import dev.gavel.frontend.eval.ArrayValue;
import dev.gavel.frontend.eval.ChoiceValue;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.PrimitiveCall;
import dev.gavel.frontend.eval.Primitives;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.Selector;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Undefined;
import dev.gavel.frontend.eval.Uninitialized;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Primitives on arrays, which vectors are too. */
final class ArrayPrimitives implements Primitives {
  /** How many lazy elements cost as much to make as one call does. */
  private static final int ELEMENTS_PER_UNIT = 2;

  @Override
  public @Nullable Value call(PrimitiveCall call) {
    return switch (call.name()) {
      case "primArrayGenerate" -> generate(call, newLength(call, call.integer(0)));
      case "primArrayLength" -> length(call);
      case "primArraySelect" -> select(call, call.site(), 0);
      case "primArrayAt" -> select(call, call.position(0), 1);
      case "primArrayUpdate" -> update(call, call.site(), 0);
      case "primArrayWith" -> update(call, call.position(0), 1);
      case "primArrayDynamicSelect" -> dynamicSelect(call);
      case "primArrayDynamicUpdate" -> dynamicUpdate(call);
      case "primArrayOfLength" -> ofLength(call);
      case "primArrayCheck" -> check(call);
      default -> null;
    };
  }

  private static ArrayValue array(PrimitiveCall call, int argument) {
    return (ArrayValue) call.decided(argument);
  }

  /** Checks the length of an array that is about to be made, and counts the making. */
  private static int newLength(PrimitiveCall call, BigInteger wanted) {
    int length = call.evaluator().size(wanted, "elements");
    call.evaluator().budget().spend(length / ELEMENTS_PER_UNIT);
    return length;
  }

  private static Value generate(PrimitiveCall call, int length) {
    Thunk[] elements = new Thunk[length];
    for (int i = 0; i < length; i++) {
      elements[i] = call.evaluator().applyLazily(call.argument(1), new Scalar.OfInteger(i));
    }
    return ArrayValue.of(elements);
  }

  private static Value length(PrimitiveCall call) {
    if (call.force(0) instanceof Undefined) {
      throw EvaluationFault.UNDEFINED_LENGTH.error(call.site(), "array");
    }
    return new Scalar.OfInteger(array(call, 0).length());
  }

  private static Value ofLength(PrimitiveCall call) {
    Value array = call.force(1);
    return array instanceof ArrayValue || array instanceof ChoiceValue
        ? array
        : ArrayValue.filled(newLength(call, call.integer(0)), array);
  }

  private static Value check(PrimitiveCall call) {
    BigInteger length = call.integer(1);
    Value array = call.force(2);
    if (array instanceof ArrayValue given && !length.equals(BigInteger.valueOf(given.length()))) {
      throw EvaluationFault.WRONG_ARRAY_LENGTH.error(call.position(0), length, given.length());
    }
    return array instanceof Uninitialized
        ? ArrayValue.filled(newLength(call, length), array)
        : array;
  }

  /** The array is argument number {@code first}, and the index the next. */
  private static Value select(PrimitiveCall call, Span at, int first) {
    Evaluator evaluator = call.evaluator();
    BigInteger index = call.integer(first + 1);
    if (call.force(first) instanceof ChoiceValue lengths) {
      // The length is known only at run time, so being out of range is no fault.
      return evaluator
          .chooser()
          .map(
              lengths,
              option ->
                  option instanceof ArrayValue array && isInRange(index, array)
                      ? evaluator.force(array.get(index.intValue()))
                      : Undefined.VALUE);
    }
    ArrayValue array = array(call, first);
    return evaluator.force(array.get(inRange(index, array, at)));
  }

  private static Value update(PrimitiveCall call, Span at, int first) {
    requireDefined(call.force(first), call.force(first + 1) instanceof Undefined, at);
    BigInteger index = call.integer(first + 1);
    Thunk element = call.argument(first + 2);
    if (call.force(first) instanceof ChoiceValue lengths) {
      return call.evaluator()
          .chooser()
          .map(
              lengths,
              option ->
                  option instanceof ArrayValue array && isInRange(index, array)
                      ? array.with(index.intValue(), element)
                      : option);
    }
    ArrayValue array = array(call, first);
    return array.with(inRange(index, array, at), element);
  }

  private static boolean isInRange(BigInteger index, ArrayValue array) {
    return index.signum() >= 0
        && index.bitLength() < Integer.SIZE
        && index.intValue() < array.length();
  }

  private static void requireDefined(Value array, boolean isIndexUndefined, Span at) {
    if (array instanceof Undefined) {
      throw EvaluationFault.UPDATE_OF_UNDEFINED.error(at);
    }
    if (isIndexUndefined) {
      throw EvaluationFault.UNDEFINED_INDEX.error(at);
    }
  }

  private static int inRange(BigInteger index, ArrayValue array, Span at) {
    if (!isInRange(index, array)) {
      throw EvaluationFault.INDEX_OUT_OF_RANGE.error(at, index, array.length(), "elements");
    }
    return index.intValue();
  }

  /** Elements beyond the reach of the index are not evaluated. */
  private static Value dynamicSelect(PrimitiveCall call) {
    ArrayValue array = array(call, 0);
    Selector selector = call.index(1, 1);
    return call.evaluator().chooser().choose(selector, array.optionsFor(selector.key()));
  }

  private static Value dynamicUpdate(PrimitiveCall call) {
    Selector index = call.index(1, 1);
    requireDefined(call.force(0), index.key().isDontCare(), call.site());
    ArrayValue array = array(call, 0);
    call.evaluator().budget().spend(array.length());
    Thunk[] elements = new Thunk[array.length()];
    for (int i = 0; i < elements.length; i++) {
      Selector isChosen =
          Selector.condition(call.exprs().hasValue(index.key(), i), index.readiness());
      elements[i] =
          call.evaluator()
              .chooser()
              .chooseLazily(isChosen, new Thunk[] {call.argument(2), array.get(i)});
    }
    return ArrayValue.of(elements);
  }
}
