package dev.gavel.frontend.eval;

import dev.gavel.ir.expr.Expr;
import java.util.ArrayList;
import java.util.List;

/** A bit vector that is being assigned bit by bit, so that some bits may be uninitialized. */
public final class PartialBits extends Value {
  private final ArrayValue bits;
  private final Thunk joined;

  /** Takes one-bit values, the least significant first. */
  public PartialBits(Evaluator evaluator, ArrayValue bits) {
    this.bits = bits;
    this.joined = evaluator.defer(() -> new BitsValue(slice(evaluator, 0, bits.length())));
  }

  /** Views any value of a bit-vector type as its separate bits. */
  public static ArrayValue split(Evaluator evaluator, Value value, int width) {
    if (value instanceof PartialBits partial) {
      return partial.bits;
    }
    if (value instanceof GuardedBits guarded) {
      return split(evaluator, guarded.use(evaluator), width);
    }
    if (!(value instanceof BitsValue whole)) {
      return ArrayValue.filled(width, value);
    }
    Thunk[] bits = new Thunk[width];
    for (int i = 0; i < width; i++) {
      bits[i] = new BitsValue(evaluator.exprs().extract(whole.expr(), i, i));
    }
    return ArrayValue.of(bits);
  }

  int width() {
    return bits.length();
  }

  Thunk joined() {
    return joined;
  }

  /** Joins {@code count} bits from {@code low} up, without looking at the others. */
  public Expr slice(Evaluator evaluator, int low, int count) {
    List<Expr> parts = new ArrayList<>(count);
    for (int i = low + count - 1; i >= low; i--) {
      parts.add(evaluator.bits(bits.get(i), 1));
    }
    return evaluator.exprs().concat(parts);
  }
}
