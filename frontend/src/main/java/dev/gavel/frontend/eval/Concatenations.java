package dev.gavel.frontend.eval;

import dev.gavel.frontend.eval.GuardedBits.Guard;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The operations after which a slice of a concatenation still waits only for its own parts. They
 * are those for which that is so in bsc, since it decides when a rule fires. Each returns null
 * where it does not apply, and the operation then waits for everything.
 */
public final class Concatenations {
  /** The bits on one side of a seam. */
  private record Side(int low, int end) {
    Expr of(Expr whole, Exprs exprs) {
      return exprs.extract(whole, end - 1, low);
    }

    Readiness readinessIn(Value bits) {
      return bits instanceof GuardedBits guarded ? guarded.readinessOf(low, end) : Readiness.ALWAYS;
    }

    Guard guardedBy(Readiness readiness) {
      return new Guard(low, end, readiness);
    }
  }

  private Concatenations() {}

  public static @Nullable Value inverted(Exprs exprs, Value operand) {
    return operand instanceof GuardedBits guarded
        ? guarded.with(exprs.unary(Op.NOT, guarded.unguarded().expr()))
        : null;
  }

  /** And, or or exclusive or, of two that have their seams in one place. */
  public static @Nullable Value combined(Exprs exprs, Op op, Value left, Value right) {
    int seam = sharedSeam(left, right);
    if (seam == 0) {
      return null;
    }
    Expr result = exprs.binary(op, plain(left).expr(), plain(right).expr());
    List<Guard> guards = new ArrayList<>();
    for (Side side : sides(seam, result.width())) {
      guards.add(side.guardedBy(side.readinessIn(left).and(side.readinessIn(right))));
    }
    return GuardedBits.of(new BitsValue(result, seam), guards, whole(left).and(whole(right)));
  }

  /** A logical shift by a constant, which does not wait for the parts that it shifts out. */
  public static @Nullable Value shifted(Exprs exprs, Op op, Value operand, Expr amount) {
    if (!(operand instanceof GuardedBits guarded) || !amount.isConstant()) {
      return null;
    }
    Expr bits = guarded.unguarded().expr();
    int by = amount.value().min(BigInteger.valueOf(bits.width())).intValue();
    int kept = bits.width() - by;
    Guard guard =
        op == Op.SHIFT_LEFT
            ? new Guard(by, bits.width(), guarded.readinessOf(0, kept))
            : new Guard(0, kept, guarded.readinessOf(by, bits.width()));
    return GuardedBits.of(new BitsValue(exprs.binary(op, bits, amount)), List.of(guard));
  }

  /** Whether constant parts show two vectors to differ, so that the others need not be ready. */
  public static boolean differ(Exprs exprs, Value left, Value right) {
    if (!isBits(left) || !isBits(right) || (whole(left).isAlways() && whole(right).isAlways())) {
      return false;
    }
    Expr first = plain(left).expr();
    Expr second = plain(right).expr();
    int seam = sharedSeam(left, right);
    for (Side side : seam == 0 ? List.<Side>of() : sides(seam, first.width())) {
      if (exprs.equal(side.of(first, exprs), side.of(second, exprs)).isFalse()) {
        return true;
      }
    }
    return exprs.equal(first, second).isFalse();
  }

  /** A choice on a condition between two that have their seams in one place. */
  static @Nullable Value chosen(Exprs exprs, Selector selector, Value ifTrue, Value ifFalse) {
    int seam = sharedSeam(ifTrue, ifFalse);
    if (seam == 0) {
      return null;
    }
    Expr first = plain(ifTrue).expr();
    Expr second = plain(ifFalse).expr();
    Readiness whole = Readiness.choice(selector, whole(ifTrue), whole(ifFalse));
    whole = first.equals(second) ? whole : whole.and(selector.readiness());
    List<Guard> guards = new ArrayList<>();
    for (Side side : whole.isAlways() ? List.<Side>of() : sides(seam, first.width())) {
      Readiness readiness =
          Readiness.choice(selector, side.readinessIn(ifTrue), side.readinessIn(ifFalse));
      boolean needsSelector =
          !selector.readiness().isAlways() && !side.of(first, exprs).equals(side.of(second, exprs));
      guards.add(side.guardedBy(needsSelector ? readiness.and(selector.readiness()) : readiness));
    }
    Expr result = selector.pick(exprs, List.of(first, second));
    return GuardedBits.of(new BitsValue(result, seam), guards, whole);
  }

  private static int sharedSeam(Value one, Value other) {
    return isBits(one) && isBits(other) && plain(one).seam() == plain(other).seam()
        ? plain(one).seam()
        : 0;
  }

  private static List<Side> sides(int seam, int width) {
    return List.of(new Side(seam, width), new Side(0, seam));
  }

  private static boolean isBits(Value value) {
    return value instanceof BitsValue || value instanceof GuardedBits;
  }

  private static BitsValue plain(Value bits) {
    return bits instanceof GuardedBits guarded ? guarded.unguarded() : (BitsValue) bits;
  }

  private static Readiness whole(Value bits) {
    return bits instanceof GuardedBits guarded ? guarded.whole() : Readiness.ALWAYS;
  }
}
