package dev.gavel.verify.generators.symbolic;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A lazy, shared value. It is computed in the context in which it was made, whoever asks first, and
 * keeps its trace so that everyone who asks later needs the same things.
 */
final class Thunk {
  static final Thunk UNDEFINED = of(Value.Undefined.VALUE);
  static final Thunk UNIT = of(Value.UNIT);

  final @Nullable Context context;
  @Nullable Supplier<Value> computation;
  @Nullable Value value;
  @Nullable Trace trace;

  private Thunk(
      @Nullable Context context, @Nullable Supplier<Value> computation, @Nullable Value value) {
    this.context = context;
    this.computation = computation;
    this.value = value;
  }

  static Thunk of(Value value) {
    return new Thunk(null, null, value);
  }

  static Thunk deferred(Context context, Supplier<Value> computation) {
    return new Thunk(context, computation, null);
  }
}
