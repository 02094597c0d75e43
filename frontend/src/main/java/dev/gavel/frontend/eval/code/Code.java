package dev.gavel.frontend.eval.code;

import dev.gavel.frontend.eval.Deferred;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An expression that is ready to run. */
abstract class Code {
  abstract Value eval(Evaluator evaluator, Frame frame);

  /** Returns the expression's value as a thunk, evaluating nothing that could fail or be costly. */
  Thunk delay(Evaluator evaluator, Frame frame) {
    return suspend(evaluator, frame);
  }

  /** Returns a thunk without so much as reading a slot. */
  final Thunk suspend(Evaluator evaluator, Frame frame) {
    return new Suspension(evaluator, this, frame);
  }

  static Thunk[] delayAll(Code[] codes, Evaluator evaluator, Frame frame) {
    Thunk[] thunks = new Thunk[codes.length];
    for (int i = 0; i < codes.length; i++) {
      thunks[i] = codes[i].delay(evaluator, frame);
    }
    return thunks;
  }

  private static final class Suspension extends Deferred {
    private final Code code;
    private @Nullable Frame frame;

    Suspension(Evaluator evaluator, Code code, Frame frame) {
      super(evaluator);
      this.code = code;
      this.frame = frame;
    }

    @Override
    protected Value compute(Evaluator evaluator) {
      Value value = code.eval(evaluator, Objects.requireNonNull(frame));
      frame = null; // The frame may hold much that is no longer needed.
      return value;
    }
  }
}
