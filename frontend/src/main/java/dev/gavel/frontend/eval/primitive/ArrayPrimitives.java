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
import dev.gavel.frontend.eval.UnionValue;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Primitives on arrays, which vectors are too. */
final class ArrayPrimitives implements Primitives {
  // The constructors of the Prelude's List.
  private static final int NIL = 0;
  private static final int CONS = 1;

  @Override
  public @Nullable Value call(PrimitiveCall call) {
    return switch (call.name()) {
      case "primArrayGenerate" -> generate(call, call.evaluator().size(call.integer(0)));
      case "primArrayLength" -> length(call);
      case "primArraySelect" -> select(call, call.site(), 0);
      case "primArrayAt" -> select(call, call.position(0), 1);
      case "primArrayUpdate" -> update(call, call.site(), 0);
      case "primArrayWith" -> update(call, call.position(0), 1);
      case "primArrayDynamicSelect" -> dynamicSelect(call);
      case "primArrayDynamicUpdate" -> dynamicUpdate(call);
      case "primArrayOfLength" -> ofLength(call);
      case "primListToArray" -> fromList(call.evaluator(), call.argument(0), new ArrayList<>());
      default -> null;
    };
  }

  private static ArrayValue array(PrimitiveCall call, int argument) {
    return (ArrayValue) call.decided(argument);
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
        : ArrayValue.filled(call.evaluator().size(call.integer(0)), array);
  }

  /** The array is argument number {@code first}, and the index the next. */
  private static Value select(PrimitiveCall call, Span at, int first) {
    ArrayValue array = array(call, first);
    return call.evaluator().force(array.get(inRange(call.integer(first + 1), array, at)));
  }

  private static Value update(PrimitiveCall call, Span at, int first) {
    requireDefined(call.force(first), call.force(first + 1) instanceof Undefined, at);
    ArrayValue array = array(call, first);
    return array.with(inRange(call.integer(first + 1), array, at), call.argument(first + 2));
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
    if (index.signum() < 0
        || index.bitLength() >= Integer.SIZE
        || index.intValue() >= array.length()) {
      throw EvaluationFault.INDEX_OUT_OF_RANGE.error(at, index, array.length(), "elements");
    }
    return index.intValue();
  }

  /** Elements beyond the reach of the index are not evaluated. */
  private static Value dynamicSelect(PrimitiveCall call) {
    ArrayValue array = array(call, 0);
    Expr index = call.bits(1, 1);
    int reach = index.width() < Integer.SIZE - 1 ? 1 << index.width() : Integer.MAX_VALUE;
    int count = Math.min(array.length(), reach);
    Thunk[] options = new Thunk[count + 1];
    for (int i = 0; i < count; i++) {
      options[i] = array.get(i);
    }
    options[count] = Undefined.VALUE;
    return call.evaluator().chooser().choose(Selector.index(index), options);
  }

  private static Value dynamicUpdate(PrimitiveCall call) {
    Expr index = call.bits(1, 1);
    requireDefined(call.force(0), index.isDontCare(), call.site());
    ArrayValue array = array(call, 0);
    Thunk[] elements = new Thunk[array.length()];
    for (int i = 0; i < elements.length; i++) {
      Expr isChosen = call.exprs().hasValue(index, i);
      elements[i] =
          call.evaluator().chooser().chooseLazily(isChosen, call.argument(2), array.get(i));
    }
    return ArrayValue.of(elements);
  }

  /** A list whose length is chosen at run time gives a choice of arrays. */
  private static Value fromList(Evaluator evaluator, Thunk list, List<Thunk> before) {
    Value rest = evaluator.force(list);
    while (rest instanceof UnionValue union) {
      Thunk cell = union.payload(CONS);
      Expr isEmpty = union.is(NIL, evaluator.exprs());
      if (cell == null || isEmpty.isTrue()) {
        return ArrayValue.of(before);
      }
      if (!isEmpty.isFalse()) {
        Thunk shorter = ArrayValue.of(before);
        Thunk nonEmpty = new UnionValue.Known(union.shape(), CONS, cell);
        Thunk longer = evaluator.defer(() -> fromList(evaluator, nonEmpty, before));
        return evaluator.chooser().choose(isEmpty, shorter, longer);
      }
      evaluator.step(false);
      before.add(evaluator.field(cell, 0));
      rest = evaluator.force(evaluator.field(cell, 1));
    }
    if (rest instanceof Uninitialized uninitialized) {
      throw uninitialized.error();
    }
    return rest;
  }
}
