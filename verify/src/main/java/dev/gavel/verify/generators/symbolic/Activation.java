package dev.gavel.verify.generators.symbolic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of a function from the source.
 *
 * @param summary present if the call stands for every level of a recursion
 */
record Activation(Callable.Closure closure, List<Thunk> arguments, @Nullable Recursion summary) {
  /**
   * The call whose code mentioned this one's function. Following these finds recursion, and is not
   * misled by a {@code map} whose argument calls {@code map}.
   */
  @Nullable Activation namer() {
    return closure.namer().activation;
  }
}
