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
  private final Clock clock;
  private final boolean isMissing;

  public ClockValue(Clock clock) {
    this(clock, false);
  }

  private ClockValue(Clock clock, boolean isMissing) {
    this.clock = clock;
    this.isMissing = isMissing;
  }

  /**
   * The current clock of a module that has none: {@code noClock}, except that no child takes it.
   */
  static ClockValue missing(Exprs exprs) {
    return new ClockValue(Clock.none(exprs), true);
  }

  public static ClockValue force(Evaluator evaluator, Thunk thunk) {
    Value value = evaluator.force(thunk);
    if (value instanceof ClockValue known) {
      return known;
    }
    evaluator.requireUndefined(value, "clock");
    throw ElaborationFault.UNDEFINED_CLOCK.error(evaluator.site());
  }

  public Clock clock() {
    return clock;
  }

  boolean isMissing() {
    return isMissing;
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
