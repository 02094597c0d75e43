package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.HostValue;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value of type {@code Reset}. */
public final class ResetValue extends HostValue {
  private final @Nullable Expr wire;
  private final boolean isMissing;

  /** {@code wire} is null for {@code noReset}. */
  public ResetValue(@Nullable Expr wire) {
    this(wire, false);
  }

  private ResetValue(@Nullable Expr wire, boolean isMissing) {
    this.wire = wire;
    this.isMissing = isMissing;
  }

  /** The current reset of a module that has none: {@code noReset}, except that no port takes it. */
  static ResetValue missing() {
    return new ResetValue(null, true);
  }

  public static ResetValue force(Evaluator evaluator, Thunk thunk) {
    Value value = evaluator.force(thunk);
    if (value instanceof ResetValue known) {
      return known;
    }
    evaluator.requireUndefined(value, "reset");
    throw ElaborationFault.UNDEFINED_RESET.error(evaluator.site());
  }

  public @Nullable Expr wire() {
    return wire;
  }

  boolean isMissing() {
    return isMissing;
  }

  @Override
  public CompileError cannotChoose(Span site) {
    return ElaborationFault.DYNAMIC_RESET.error(site);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResetValue that && Objects.equals(wire, that.wire);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(wire);
  }
}
