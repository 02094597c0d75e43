package dev.gavel.frontend.eval;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A run-time choice that cannot be pushed inside its options: between functions, actions, scalars,
 * formats or arrays of different lengths. What is done to it is done to each option.
 */
public final class ChoiceValue extends Value {
  private final Selector selector;
  private final Value[] options;
  private final int hash;

  ChoiceValue(Selector selector, Value[] options) {
    this.selector = selector;
    this.options = options;
    this.hash = selector.key().hashCode() * 31 + Arrays.hashCode(options);
  }

  public Selector selector() {
    return selector;
  }

  public int size() {
    return options.length;
  }

  public Value option(int index) {
    return options[index];
  }

  /** Choices are interned, so comparing options that are choices themselves ends at once. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof ChoiceValue that
            && hash == that.hash
            && selector.isSameAs(that.selector)
            && Arrays.equals(options, that.options));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
