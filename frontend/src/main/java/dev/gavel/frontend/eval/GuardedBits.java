package dev.gavel.frontend.eval;

import dev.gavel.ir.expr.Expr;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A concatenation whose parts have implicit conditions of their own, so that a slice of it waits
 * only for the parts that it takes. {@link Evaluator#bits} waits for them all.
 */
public final class GuardedBits extends Value {
  /** The bits from {@code low} up to, but not including, {@code end}. */
  private record Guard(int low, int end, Readiness readiness) {}

  private final Expr expr;
  private final List<Guard> guards;

  private GuardedBits(Expr expr, List<Guard> guards) {
    this.expr = expr;
    this.guards = guards;
  }

  /** Joins bit vectors of these widths, the most significant first. */
  public static Value join(Evaluator evaluator, List<? extends Thunk> parts, int[] widths) {
    List<Expr> joined = new ArrayList<>(parts.size());
    List<Guard> guards = new ArrayList<>();
    long total = 0;
    for (int width : widths) {
      total += width;
    }
    int low = evaluator.size(BigInteger.valueOf(total), "bits");
    for (int i = 0; i < widths.length; i++) {
      low -= widths[i];
      Readiness outer = evaluator.openScope();
      Value part = evaluator.force(parts.get(i));
      if (part instanceof GuardedBits inner) {
        joined.add(inner.expr);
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
        guards.add(new Guard(low, low + widths[i], readiness));
      }
    }
    return of(evaluator.exprs().concat(joined), guards);
  }

  /** Takes {@code count} bits from {@code low} up, all inside a vector of this width. */
  public static Value slice(Evaluator evaluator, Value vector, int width, int low, int count) {
    if (vector instanceof PartialBits partial) {
      return new BitsValue(partial.slice(evaluator, low, count));
    }
    if (!(vector instanceof GuardedBits whole)) {
      Expr bits = evaluator.bits(vector, width);
      return new BitsValue(evaluator.exprs().extract(bits, low + count - 1, low));
    }
    List<Guard> kept = new ArrayList<>();
    for (Guard guard : whole.guards) {
      int from = Math.max(guard.low(), low);
      int end = Math.min(guard.end(), low + count);
      if (from < end) {
        kept.add(new Guard(from - low, end - low, guard.readiness()));
      }
    }
    return of(evaluator.exprs().extract(whole.expr, low + count - 1, low), kept);
  }

  private static Value of(Expr expr, List<Guard> guards) {
    return guards.isEmpty() ? new BitsValue(expr) : new GuardedBits(expr, guards);
  }

  /** Returns the whole as plain bits, adding the condition of every part to the scope. */
  public BitsValue use(Evaluator evaluator) {
    for (Guard guard : guards) {
      evaluator.require(guard.readiness());
    }
    return new BitsValue(expr);
  }

  /** Offers the source's name for the whole to its wire. */
  public void suggestName(Evaluator evaluator, String name) {
    evaluator.exprs().suggestName(expr, name);
  }
}
