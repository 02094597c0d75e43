package dev.gavel.frontend.eval.primitive;

import dev.gavel.frontend.eval.ArrayValue;
import dev.gavel.frontend.eval.ChoiceValue;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.PrimitiveCall;
import dev.gavel.frontend.eval.Primitives;
import dev.gavel.frontend.eval.Readiness;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.Selector;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Undefined;
import dev.gavel.frontend.eval.UnionValue;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.expr.Expr;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Primitives that walk along a list, whose length may be known only at run time. */
final class ListPrimitives implements Primitives {
  // The constructors of the Prelude's List, and the fields of the second.
  private static final int NIL = 0;
  private static final int CONS = 1;
  private static final int HEAD = 0;
  private static final int TAIL = 1;

  @Override
  public @Nullable Value call(PrimitiveCall call) {
    Evaluator evaluator = call.evaluator();
    return switch (call.name()) {
      case "primListToArray" -> toArray(evaluator, call.argument(0), new ArrayList<>());
      case "primListLength" -> length(evaluator, elements(call, 0));
      case "primListAt" -> at(call);
      case "primListDynamicSelect" -> select(evaluator, elements(call, 0), call.bits(1, 1));
      default -> null;
    };
  }

  private static Value elements(PrimitiveCall call, int argument) {
    return toArray(call.evaluator(), call.argument(argument), new ArrayList<>());
  }

  /** A list whose length is chosen at run time gives a choice of arrays. */
  private static Value toArray(Evaluator evaluator, Thunk list, List<Thunk> before) {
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
        Thunk longer = evaluator.defer(() -> toArray(evaluator, nonEmpty, before));
        return evaluator.chooser().choose(isEmpty, shorter, longer);
      }
      evaluator.budget().spend(1);
      before.add(evaluator.field(cell, HEAD));
      rest = evaluator.force(evaluator.field(cell, TAIL));
    }
    return evaluator.requireUndefined(rest, "List");
  }

  private static Value length(Evaluator evaluator, Value elements) {
    if (elements instanceof ChoiceValue choice) {
      return evaluator
          .chooser()
          .map(choice, option -> option instanceof Undefined ? option : length(evaluator, option));
    } else if (elements instanceof ArrayValue array) {
      return new Scalar.OfInteger(array.length());
    }
    throw EvaluationFault.UNDEFINED_LENGTH.error(evaluator.site(), "list");
  }

  /** Looks no further along than it must. Running off the end is a fault only if it is certain. */
  private static Value at(PrimitiveCall call) {
    Evaluator evaluator = call.evaluator();
    if (call.force(2) instanceof Undefined) {
      return select(evaluator, elements(call, 1), call.exprs().dontCare(Integer.SIZE));
    }
    BigInteger index = call.integer(2);
    int wanted = index.bitLength() < Integer.SIZE ? index.intValue() : -1;
    boolean isCertain = true;
    Value rest = call.force(1);
    for (int position = 0; rest instanceof UnionValue union; position++) {
      Thunk cell = union.payload(CONS);
      if (cell == null) {
        if (isCertain) {
          throw EvaluationFault.INDEX_OUT_OF_RANGE.error(
              call.position(0), index, position, "elements");
        }
        return Undefined.VALUE;
      }
      if (position == wanted) {
        Thunk head = evaluator.defer(() -> evaluator.force(evaluator.field(cell, HEAD)));
        return evaluator.chooser().choose(union.is(CONS, call.exprs()), head, Undefined.VALUE);
      }
      isCertain &= union instanceof UnionValue.Known;
      evaluator.budget().spend(1);
      rest = evaluator.force(evaluator.field(cell, TAIL));
    }
    return evaluator.requireUndefined(rest, "List");
  }

  /** An index out of range reads the last element, but does none of its actions. */
  private static Value select(Evaluator evaluator, Value elements, Expr index) {
    if (elements instanceof ChoiceValue choice) {
      return evaluator.chooser().map(choice, option -> select(evaluator, option, index));
    }
    if (!(elements instanceof ArrayValue array) || array.length() == 0) {
      return Undefined.VALUE;
    }
    Thunk[] options = array.optionsFor(index);
    int count = options.length - 1;
    boolean canBeOutOfRange = BigInteger.valueOf(count).bitLength() <= index.width();
    if (canBeOutOfRange) {
      // No run-time index gets here and is that of the last element, but `?` gives way to its
      // value.
      Expr isLast = evaluator.exprs().hasValue(index, count - 1);
      options[count] =
          evaluator.chooser().chooseLazily(isLast, options[count - 1], Undefined.VALUE);
    }
    return evaluator.chooser().choose(Selector.index(index, Readiness.ALWAYS), options);
  }
}
