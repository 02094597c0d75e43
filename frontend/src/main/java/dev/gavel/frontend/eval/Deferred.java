package dev.gavel.frontend.eval;

import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.source.Span;
import org.jspecify.annotations.Nullable;

/** A computation that runs when first needed, and then keeps its value and implicit condition. */
public abstract non-sealed class Deferred extends Thunk {
  private final Span site;
  private @Nullable Value value;
  private Readiness readiness = Readiness.ALWAYS;
  private boolean running;

  /** Faults are blamed on {@code site}; if that is unknown, on whoever needs the value first. */
  protected Deferred(Span site) {
    this.site = site;
  }

  protected abstract Value compute(Evaluator evaluator);

  /** Returns the value of {@code thunk} if it is known already and needs no implicit condition. */
  public static @Nullable Value peek(Thunk thunk) {
    if (thunk instanceof Deferred deferred) {
      return deferred.readiness.isAlways() ? deferred.value : null;
    }
    return (Value) thunk;
  }

  final Value force(Evaluator evaluator) {
    Value result = value == null ? run(evaluator) : value;
    if (!readiness.isAlways()) {
      evaluator.require(readiness);
    }
    return result;
  }

  private Value run(Evaluator evaluator) {
    if (running) {
      throw EvaluationFault.CYCLIC_VALUE.error(site.or(evaluator.site()));
    }
    running = true;
    Span outerSite = evaluator.moveTo(site);
    Readiness outer = evaluator.openScope();
    try {
      Value result = compute(evaluator);
      value = result;
      return result;
    } finally {
      readiness = evaluator.closeScope(outer);
      evaluator.returnTo(outerSite);
      running = false;
    }
  }
}
