package dev.gavel.frontend.eval;

/**
 * A value that may not have been computed yet: either a {@link Value} or a {@link Deferred}. Only
 * {@link Evaluator#force} looks inside.
 */
public abstract sealed class Thunk permits Value, Deferred {
  Thunk() {}
}
