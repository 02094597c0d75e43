package dev.gavel.frontend.eval.code;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Readiness;
import dev.gavel.frontend.eval.Selector;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.source.Span;

/** Code that depends on conditions. */
final class Branching {
  private Branching() {}

  /** An {@code if}, or one arm of a {@code case} with the arms after it as its {@code else}. */
  static final class If extends Code {
    private final Matcher guard;
    private final Code whenTrue;
    private final Code whenFalse;
    private final Span site;

    If(Matcher guard, Code whenTrue, Code whenFalse, Span site) {
      this.guard = guard;
      this.whenTrue = whenTrue;
      this.whenFalse = whenFalse;
      this.site = site;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      Span outer = evaluator.moveTo(site);
      Readiness scope = evaluator.openScope();
      Expr condition = guard.test(evaluator, frame);
      Readiness readiness = evaluator.closeScope(scope);
      Value result;
      if (condition.isConstant()) {
        evaluator.require(readiness);
        result = (condition.isTrue() ? whenTrue : whenFalse).eval(evaluator, frame);
      } else {
        Thunk[] arms = {whenTrue.delay(evaluator, frame), whenFalse.delay(evaluator, frame)};
        result = evaluator.chooser().choose(Selector.condition(condition, readiness), arms);
      }
      evaluator.returnTo(outer);
      return result;
    }
  }

  /** A value whose implicit condition includes a guard. */
  static final class When extends Code {
    private final Matcher guard;
    private final Code body;

    When(Matcher guard, Code body) {
      this.guard = guard;
      this.body = body;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      evaluator.require(guard.test(evaluator, frame));
      return body.eval(evaluator, frame);
    }
  }
}
