package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.HostValue;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.source.Span;
import org.jspecify.annotations.Nullable;

/** A value of type {@code Inout}: one end of a bidirectional net. */
final class InoutValue extends HostValue {
  /** Its number in {@link Inouts}. */
  final int end;

  final @Nullable Clock clock;
  final @Nullable Expr reset;

  InoutValue(int end, @Nullable Clock clock, @Nullable Expr reset) {
    this.end = end;
    this.clock = clock;
    this.reset = reset;
  }

  static InoutValue force(Evaluator evaluator, Thunk thunk) {
    Value value = evaluator.force(thunk);
    if (value instanceof InoutValue known) {
      return known;
    }
    evaluator.requireUndefined(value, "inout");
    throw ElaborationFault.UNDEFINED_INOUT.error(evaluator.site());
  }

  @Override
  public CompileError cannotChoose(Span site) {
    return ElaborationFault.DYNAMIC_INOUT.error(site);
  }
}
