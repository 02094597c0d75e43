package dev.gavel.ir.rules;

import org.jspecify.annotations.Nullable;

/**
 * The types that a module's bits have in its source. Only the showing of values needs them, so they
 * are worked out when asked for. Each answer is null if it is not known.
 */
public interface SourceTypes {
  /** What a state element holds or carries. */
  default @Nullable ValueType contentsOf(String instance) {
    return null;
  }

  /** What a memory is indexed by. */
  default @Nullable ValueType addressOf(String instance) {
    return null;
  }

  /** An argument of one of the module's own methods. */
  default @Nullable ValueType argumentOf(String method, int index) {
    return null;
  }

  /** The result of one of the module's own methods. */
  default @Nullable ValueType resultOf(String method) {
    return null;
  }
}
