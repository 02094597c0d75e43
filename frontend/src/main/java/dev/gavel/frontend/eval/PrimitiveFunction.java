package dev.gavel.frontend.eval;

import dev.gavel.frontend.core.Core;
import dev.gavel.ir.diag.InternalCompilerError;
import org.jspecify.annotations.Nullable;

/** A primitive as a function. Its first call finds out who implements it. */
public final class PrimitiveFunction extends FunctionValue {
  private final String name;
  private final int typeCount;
  private @Nullable Primitives owner;

  private PrimitiveFunction(Core.Primitive declaration) {
    super(declaration.typeCount() + declaration.arity());
    this.name = declaration.name();
    this.typeCount = declaration.typeCount();
  }

  /** Returns the value of a primitive, which is a function unless it takes nothing at all. */
  public static Value valueOf(Evaluator evaluator, Core.Primitive declaration) {
    PrimitiveFunction function = new PrimitiveFunction(declaration);
    return function.arity() == 0 ? function.invoke(evaluator, new Thunk[0]) : function;
  }

  @Override
  public boolean isPolymorphic() {
    return typeCount > 0;
  }

  @Override
  protected Value invoke(Evaluator evaluator, Thunk[] arguments) {
    try {
      return dispatch(new PrimitiveCall(evaluator, name, typeCount, arguments));
    } catch (PrimitiveCall.Undecided undecided) {
      if (!(evaluator.force(arguments[undecided.position]) instanceof ChoiceValue choice)) {
        return Undefined.VALUE;
      }
      return evaluator
          .chooser()
          .map(
              choice,
              option -> {
                Thunk[] changed = arguments.clone();
                changed[undecided.position] = option;
                return invoke(evaluator, changed);
              });
    }
  }

  private Value dispatch(PrimitiveCall call) {
    Value result = owner == null ? null : owner.call(call);
    if (result != null) {
      return result;
    }
    for (Primitives candidate : call.evaluator().primitives()) {
      result = candidate.call(call);
      if (result != null) {
        owner = candidate;
        return result;
      }
    }
    throw new InternalCompilerError("nothing implements the primitive " + name);
  }
}
