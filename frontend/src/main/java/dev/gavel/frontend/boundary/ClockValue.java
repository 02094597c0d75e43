package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.HostValue;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.source.Span;
import org.jspecify.annotations.Nullable;

/** A value of type {@code Clock}. */
public final class ClockValue extends HostValue {
  /** The domain of {@code noClock}, which is in no family. */
  static final int NO_DOMAIN = -1;

  private final Clock clock;

  public ClockValue(Clock clock) {
    this.clock = clock;
  }

  /** The clock that never ticks. */
  public static Clock none(Exprs exprs) {
    return new Clock(NO_DOMAIN, exprs.bool(false), exprs.bool(false));
  }

  /** Evaluates a clock; an undefined one is {@code noClock}. */
  public static Clock read(Evaluator evaluator, Thunk thunk) {
    Value value = evaluator.force(thunk);
    if (value instanceof ClockValue known) {
      return known.clock;
    }
    evaluator.requireUndefined(value, "clock");
    return none(evaluator.exprs());
  }

  @Override
  public CompileError cannotChoose(Span site) {
    return ElaborationFault.DYNAMIC_CLOCK.error(site);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClockValue that && clock.equals(that.clock);
  }

  @Override
  public int hashCode() {
    return clock.hashCode();
  }
}
