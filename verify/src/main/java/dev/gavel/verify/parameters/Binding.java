package dev.gavel.verify.parameters;

import dev.gavel.verify.arithmetic.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a name stands for.
 *
 * @param dimensions with the {@code unpacked} ones first
 * @param value null for a signal
 */
record Binding(
    Type type, List<Dimension> dimensions, int unpacked, @Nullable Term value, boolean input) {
  static Binding constant(Type type, Term value) {
    return new Binding(type, List.of(Dimension.ofWidth(type.width())), 0, value, false);
  }

  Binding withValue(@Nullable Term changed) {
    return new Binding(type, dimensions, unpacked, changed, input);
  }
}
