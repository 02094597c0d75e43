package dev.gavel.ir.rules;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The definition of one of the module's own methods. Its arguments are ARGUMENT expressions named
 * after its ports.
 *
 * @param ready its guard and implicit condition together. Where the signature has no ready port,
 *     the scheduler must prove it true
 * @param result null for an Action method
 */
public record Method(
    MethodSignature signature,
    Span span,
    Expr ready,
    Action body,
    @Nullable Expr result,
    Clock clock) {

  /** This method with another definition. */
  public Method with(Expr newReady, Action newBody, @Nullable Expr newResult) {
    return new Method(signature, span, newReady, newBody, newResult, clock);
  }

  public String name() {
    return signature.name();
  }
}
