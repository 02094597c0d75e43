package dev.gavel.frontend.eval;

import org.jspecify.annotations.Nullable;

/** Implements some of the functions that the library declares with {@code import "primitive"}. */
public interface Primitives {
  /**
   * Returns the result of the call, or null, having done nothing, if its name is not one of these.
   */
  @Nullable Value call(PrimitiveCall call);
}
