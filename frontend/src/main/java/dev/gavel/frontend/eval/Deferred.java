package dev.gavel.frontend.eval;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.source.Span;
import org.jspecify.annotations.Nullable;

/** A computation that runs when first needed, and then keeps its value and implicit condition. */
public abstract non-sealed class Deferred extends Thunk {
  private final Span site;
  private final @Nullable Trail trail;
  private @Nullable Value value;
  private Readiness readiness = Readiness.ALWAYS;

  /** The {@link Evaluator#round} in which this was last started; a fault ends a round. */
  private int startedIn = -1;

  /** Faults are blamed on whoever needs the value first. */
  protected Deferred() {
    this.site = Span.NONE;
    this.trail = null;
  }

  /** Faults are blamed on the place that {@code maker} is at now. */
  protected Deferred(Evaluator maker) {
    this.site = maker.site();
    this.trail = maker.trail();
  }

  protected abstract Value compute(Evaluator evaluator);

  /** The fault of being needed in order to compute this same value. */
  protected CompileError needsItself(Span place) {
    return EvaluationFault.CYCLIC_VALUE.error(place);
  }

  /** Returns the value of {@code thunk} if it is known already and needs no implicit condition. */
  public static @Nullable Value peek(Thunk thunk) {
    if (thunk instanceof Deferred deferred) {
      return deferred.readiness.isAlways() ? deferred.value : null;
    }
    return (Value) thunk;
  }

  /** A fault leaves the evaluator where it was met, for {@link Faults} to see. */
  final Value force(Evaluator evaluator) {
    Value result = value;
    if (result == null) {
      if (startedIn == evaluator.round()) {
        throw needsItself(site.or(evaluator.site()));
      }
      startedIn = evaluator.round();
      Span outerSite = evaluator.moveTo(site);
      Trail outerTrail = trail == null ? evaluator.trail() : evaluator.follow(trail);
      Readiness outerScope = evaluator.openScope();
      evaluator.budget().descend(1);
      result = compute(evaluator);
      evaluator.budget().ascend(1);
      value = result;
      readiness = evaluator.closeScope(outerScope);
      evaluator.follow(outerTrail);
      evaluator.returnTo(outerSite);
    }
    if (!readiness.isAlways()) {
      evaluator.require(readiness);
    }
    return result;
  }
}
