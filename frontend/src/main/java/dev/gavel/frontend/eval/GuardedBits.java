package dev.gavel.frontend.eval;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A concatenation whose parts have implicit conditions of their own, so that a slice of it waits
 * only for the parts that it takes. {@link Evaluator#bits} waits for them all.
 */
public final class GuardedBits extends Value {
  /** The bits from {@code low} up to, but not including, {@code end}. */
  record Guard(int low, int end, Readiness readiness) {}

  private final BitsValue bits;
  private final List<Guard> guards;
  private final Readiness whole;

  private GuardedBits(BitsValue bits, List<Guard> guards, Readiness whole) {
    this.bits = bits;
    this.guards = guards;
    this.whole = whole;
  }

  /** {@code whole} holds when all the guards do, and may be a simpler way to say so. */
  static Value of(BitsValue bits, List<Guard> guards, Readiness whole) {
    return whole.isAlways() ? bits : new GuardedBits(bits, guards, whole);
  }

  static Value of(BitsValue bits, List<Guard> guards) {
    Readiness whole = Readiness.ALWAYS;
    for (Guard guard : guards) {
      whole = whole.and(guard.readiness());
    }
    return of(bits, guards, whole);
  }

  /** Joins bit vectors of these widths, the most significant first. */
  public static Value join(Evaluator evaluator, List<? extends Thunk> parts, int[] widths) {
    List<Expr> joined = new ArrayList<>(parts.size());
    List<Guard> guards = new ArrayList<>();
    Readiness whole = Readiness.ALWAYS;
    long total = 0;
    for (int width : widths) {
      total += width;
    }
    int low = evaluator.size(BigInteger.valueOf(total), "bits");
    int seam = 0;
    for (int i = 0; i < widths.length; i++) {
      seam = low == total ? low - widths[i] : seam;
      low -= widths[i];
      Readiness outer = evaluator.openScope();
      Value part = evaluator.force(parts.get(i));
      if (part instanceof GuardedBits inner) {
        joined.add(inner.bits.expr());
        whole = whole.and(inner.whole);
        for (Guard guard : inner.guards) {
          guards.add(new Guard(low + guard.low(), low + guard.end(), guard.readiness()));
        }
      } else {
        joined.add(evaluator.bits(part, widths[i]));
      }
      Readiness readiness = evaluator.closeScope(outer);
      if (widths[i] == 0) {
        evaluator.require(readiness);
      } else if (!readiness.isAlways()) {
        whole = whole.and(readiness);
        guards.add(new Guard(low, low + widths[i], readiness));
      }
    }
    Expr expr = evaluator.exprs().concat(joined);
    return of(new BitsValue(expr, expr.op() == Op.CONCAT ? seam : 0), guards, whole);
  }

  /** Takes {@code count} bits from {@code low} up, all inside a vector of this width. */
  public static Value slice(Evaluator evaluator, Value vector, int width, int low, int count) {
    if (vector instanceof PartialBits partial) {
      return new BitsValue(partial.slice(evaluator, low, count));
    }
    if (!(vector instanceof GuardedBits guarded)) {
      Expr bits = evaluator.bits(vector, width);
      return new BitsValue(evaluator.exprs().extract(bits, low + count - 1, low));
    }
    if (count == width) {
      return guarded;
    }
    List<Guard> kept = new ArrayList<>();
    for (Guard guard : guarded.guards) {
      int from = Math.max(guard.low(), low);
      int end = Math.min(guard.end(), low + count);
      if (from < end) {
        kept.add(new Guard(from - low, end - low, guard.readiness()));
      }
    }
    Expr taken = evaluator.exprs().extract(guarded.bits.expr(), low + count - 1, low);
    return of(new BitsValue(taken), kept);
  }

  /** The same slice as one piece, which waits for all the parts that it touches. */
  public static Thunk piece(Evaluator evaluator, Thunk vector, int width, int low, int count) {
    return evaluator.defer(
        () -> {
          Value taken = slice(evaluator, evaluator.force(vector), width, low, count);
          return taken instanceof GuardedBits guarded ? guarded.use(evaluator) : taken;
        });
  }

  /** Returns the whole as plain bits, adding the condition of every part to the scope. */
  public BitsValue use(Evaluator evaluator) {
    evaluator.require(whole);
    return bits;
  }

  /** Offers the source's name for the whole to its wire. */
  public void suggestName(Evaluator evaluator, String name) {
    evaluator.exprs().suggestName(bits.expr(), name);
  }

  BitsValue unguarded() {
    return bits;
  }

  Readiness whole() {
    return whole;
  }

  /** The condition of the bits from {@code low} up to, but not including, {@code end}. */
  Readiness readinessOf(int low, int end) {
    Readiness readiness = Readiness.ALWAYS;
    for (Guard guard : guards) {
      if (Math.max(guard.low(), low) < Math.min(guard.end(), end)) {
        readiness = readiness.and(guard.readiness());
      }
    }
    return readiness;
  }

  /** Returns bits that wait as these do, each for its own part. */
  Value with(Expr changed) {
    return new GuardedBits(new BitsValue(changed, bits.seam()), guards, whole);
  }
}
