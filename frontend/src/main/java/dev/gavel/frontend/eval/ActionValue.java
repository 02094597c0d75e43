package dev.gavel.frontend.eval;

/** An {@code Action} or {@code ActionValue}: a recipe that has its effects each time it is run. */
public abstract class ActionValue extends Value {
  protected ActionValue() {}

  /**
   * Adds the effects and returns the result. The conditions under which it can run go to {@link
   * Evaluator#require}. Call it through {@link Evaluator#run}.
   */
  protected abstract Thunk run(Evaluator evaluator, Effects effects);
}
