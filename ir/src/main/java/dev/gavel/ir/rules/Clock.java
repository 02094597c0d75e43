package dev.gavel.ir.rules;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import org.jspecify.annotations.Nullable;

/**
 * A clock: its oscillator, and the gate that says when state may change. Clocks of one family share
 * a domain. {@code noClock} has a constant oscillator.
 */
public record Clock(int domain, Expr oscillator, Expr gate) {
  /** {@code noClock}, which never ticks and is in no family. */
  public static Clock none(Exprs exprs) {
    return new Clock(-1, exprs.bool(false), exprs.bool(false));
  }

  public boolean hasDomain() {
    return domain >= 0;
  }

  // Written out because the generated record methods are slow to link in a cold JVM.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Clock that
        && domain == that.domain
        && oscillator.equals(that.oscillator)
        && gate.equals(that.gate);
  }

  @Override
  public int hashCode() {
    return 31 * oscillator.hashCode() + gate.hashCode();
  }
}
