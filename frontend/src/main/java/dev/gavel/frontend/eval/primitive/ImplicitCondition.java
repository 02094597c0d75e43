package dev.gavel.frontend.eval.primitive;

import dev.gavel.frontend.eval.ActionValue;
import dev.gavel.frontend.eval.ArrayValue;
import dev.gavel.frontend.eval.ChoiceValue;
import dev.gavel.frontend.eval.Effects;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.FunctionValue;
import dev.gavel.frontend.eval.GuardedBits;
import dev.gavel.frontend.eval.Readiness;
import dev.gavel.frontend.eval.StructValue;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Trail;
import dev.gavel.frontend.eval.Undefined;
import dev.gavel.frontend.eval.UnionValue;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.eval.task.Format;

/** {@code impCondOf}: the condition under which every part of a value could be used. */
final class ImplicitCondition {
  private ImplicitCondition() {}

  static Value of(Evaluator evaluator, Thunk value) {
    Readiness outer = evaluator.openScope();
    useAll(evaluator, value);
    Readiness readiness = evaluator.closeScope(outer);
    return evaluator.bool(evaluator.resolve(readiness, evaluator.options().aggressiveConditions()));
  }

  /**
   * Calls each function on undefined arguments, and runs each action to no effect. A polymorphic
   * field has no one type at which to use it, and is left alone.
   */
  private static Value useAll(Evaluator evaluator, Thunk thunk) {
    Trail caller = evaluator.enterCall(true, null);
    Value value = evaluator.force(thunk);
    if (value instanceof StructValue struct) {
      for (int i = 0; i < struct.size(); i++) {
        useAll(evaluator, struct.field(i));
      }
    } else if (value instanceof GuardedBits bits) {
      bits.use(evaluator);
    } else if (value instanceof ArrayValue array) {
      for (int i = 0; i < array.length(); i++) {
        useAll(evaluator, array.get(i));
      }
    } else if (value instanceof UnionValue union && union.shape().hasPayloads()) {
      usePayloads(evaluator, union);
    } else if (value instanceof FunctionValue function && !function.isPolymorphic()) {
      useAll(evaluator, evaluator.apply(value, Undefined.VALUE));
    } else if (value instanceof ActionValue) {
      useAll(evaluator, evaluator.run(value, new Effects("")));
    } else if (value instanceof ChoiceValue choice) {
      evaluator.require(choice.selector().readiness());
      evaluator.chooser().map(choice, option -> useAll(evaluator, option));
    } else if (value instanceof Format format) {
      for (Thunk part : format.parts()) {
        useAll(evaluator, part);
      }
    }
    evaluator.leaveCall(caller);
    return StructValue.UNIT;
  }

  private static void usePayloads(Evaluator evaluator, UnionValue union) {
    for (int i = 0; i < union.shape().size(); i++) {
      Thunk payload = union.payload(i);
      if (payload != null) {
        Thunk used = evaluator.defer(() -> useAll(evaluator, payload));
        evaluator.chooser().choose(union.is(i, evaluator.exprs()), used, StructValue.UNIT);
      }
    }
  }
}
