package dev.gavel.frontend.numeric;

import dev.gavel.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/** Reduces the numeric types that instances rather than arithmetic define, such as SizeOf. */
public interface Sizes {
  /** Returns what a zonked application stands for, or null if that is not known. */
  @Nullable Type reduce(Type application);
}
