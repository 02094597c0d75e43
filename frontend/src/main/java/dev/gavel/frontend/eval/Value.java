package dev.gavel.frontend.eval;

/**
 * A value known as far as its outermost constructor; its parts are {@link Thunk}s. It carries no
 * implicit condition: the thunk that computed it does.
 *
 * <p>Whatever its type, a value may be {@link Undefined} or {@link Uninitialized}. Unless it is
 * made of bits, fields or constructors, it may also be a {@link ChoiceValue}.
 */
public abstract non-sealed class Value extends Thunk {
  protected Value() {}
}
