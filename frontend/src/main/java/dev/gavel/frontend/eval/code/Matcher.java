package dev.gavel.frontend.eval.code;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Readiness;
import dev.gavel.frontend.eval.Selector;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Undefined;
import dev.gavel.frontend.eval.UnionShape;
import dev.gavel.frontend.eval.UnionValue;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.expr.Expr;

/** A pattern, or a guard, that is ready to run. A guard ignores the value it is matched against. */
abstract class Matcher {
  /** Returns the condition for a match. Unless that is false, the variables have been bound. */
  abstract Expr match(Evaluator evaluator, Frame frame, Thunk value);

  /** Whether every value matches without being looked at. */
  boolean isTrivial() {
    return false;
  }

  /** Returns the condition under which a guard holds. */
  final Expr test(Evaluator evaluator, Frame frame) {
    return match(evaluator, frame, Undefined.VALUE);
  }

  /** Goes on to match as {@code &&} would, given the condition for all that came before. */
  final Expr matchAfter(Expr before, Evaluator evaluator, Frame frame, Thunk value) {
    if (before.isConstant()) {
      return before.isTrue() ? match(evaluator, frame, value) : before;
    }
    Readiness outer = evaluator.openScope();
    Expr matches = match(evaluator, frame, value);
    Readiness inner = evaluator.closeScope(outer);
    evaluator.require(Readiness.choice(Selector.condition(before), inner, Readiness.ALWAYS));
    return evaluator.exprs().and(before, matches);
  }

  /** Guards that must all hold, or patterns that one value must all match. */
  static final class All extends Matcher {
    private final Matcher[] parts;

    All(Matcher... parts) {
      this.parts = parts;
    }

    @Override
    boolean isTrivial() {
      return parts.length == 0;
    }

    @Override
    Expr match(Evaluator evaluator, Frame frame, Thunk value) {
      Expr matches = evaluator.exprs().bool(true);
      for (Matcher part : parts) {
        matches = part.matchAfter(matches, evaluator, frame, value);
      }
      return matches;
    }
  }

  static final class Test extends Matcher {
    private final Code condition;

    Test(Code condition) {
      this.condition = condition;
    }

    @Override
    Expr match(Evaluator evaluator, Frame frame, Thunk unused) {
      return evaluator.condition(condition.eval(evaluator, frame));
    }
  }

  static final class Matches extends Matcher {
    private final Code subject;
    private final Matcher pattern;

    Matches(Code subject, Matcher pattern) {
      this.subject = subject;
      this.pattern = pattern;
    }

    @Override
    Expr match(Evaluator evaluator, Frame frame, Thunk unused) {
      return pattern.match(evaluator, frame, subject.delay(evaluator, frame));
    }
  }

  static final class Bind extends Matcher {
    private final int slot;

    Bind(int slot) {
      this.slot = slot;
    }

    @Override
    Expr match(Evaluator evaluator, Frame frame, Thunk value) {
      frame.slots[slot] = value;
      return evaluator.exprs().bool(true);
    }
  }

  static final class Satisfies extends Matcher {
    private final Code predicate;

    Satisfies(Code predicate) {
      this.predicate = predicate;
    }

    @Override
    Expr match(Evaluator evaluator, Frame frame, Thunk value) {
      return evaluator.condition(evaluator.apply(predicate.eval(evaluator, frame), value));
    }
  }

  static final class Struct extends Matcher {
    private final Matcher[] fields;

    Struct(Matcher[] fields) {
      this.fields = fields;
    }

    @Override
    Expr match(Evaluator evaluator, Frame frame, Thunk value) {
      Expr matches = evaluator.exprs().bool(true);
      for (int i = 0; i < fields.length; i++) {
        if (!fields[i].isTrivial()) {
          matches = fields[i].matchAfter(matches, evaluator, frame, evaluator.field(value, i));
        }
      }
      return matches;
    }
  }

  static final class Constructor extends Matcher {
    private final UnionShape shape;
    private final int index;
    private final Matcher payload;

    Constructor(UnionShape shape, int index, Matcher payload) {
      this.shape = shape;
      this.index = index;
      this.payload = payload;
    }

    @Override
    Expr match(Evaluator evaluator, Frame frame, Thunk value) {
      Value subject = evaluator.force(value);
      if (!(subject instanceof UnionValue union)) {
        evaluator.requireUndefined(subject, "union");
        return shape.size() == 1
            ? payload.match(evaluator, frame, subject)
            : evaluator.exprs().bool(false);
      }
      Thunk carried = union.payload(index);
      return carried == null
          ? evaluator.exprs().bool(false)
          : payload.matchAfter(union.is(index, evaluator.exprs()), evaluator, frame, carried);
    }
  }
}
