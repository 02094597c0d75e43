package dev.gavel.frontend.eval;

/** A function. Types and dictionaries are arguments like any other, and come first. */
public abstract class FunctionValue extends Value {
  private final int arity;

  /** {@code arity} is at least 1. */
  protected FunctionValue(int arity) {
    this.arity = arity;
  }

  public final int arity() {
    return arity;
  }

  /** Whether the first argument is a type. */
  public boolean isPolymorphic() {
    return false;
  }

  /** Computes the result from exactly {@link #arity} arguments, leaving the array as it is. */
  protected abstract Value invoke(Evaluator evaluator, Thunk[] arguments);

  /** Returns the function that is left when some of the arguments have been given. */
  final FunctionValue partly(Thunk[] given) {
    return new FunctionValue(arity - given.length) {
      @Override
      protected Value invoke(Evaluator evaluator, Thunk[] rest) {
        Thunk[] all = new Thunk[given.length + rest.length];
        System.arraycopy(given, 0, all, 0, given.length);
        System.arraycopy(rest, 0, all, given.length, rest.length);
        return FunctionValue.this.invoke(evaluator, all);
      }
    };
  }
}
