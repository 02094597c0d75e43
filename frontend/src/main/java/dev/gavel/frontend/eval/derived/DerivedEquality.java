package dev.gavel.frontend.eval.derived;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.FunctionValue;
import dev.gavel.frontend.eval.Readiness;
import dev.gavel.frontend.eval.Selector;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.UnionValue;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;

/** The derived {@code ==} of a struct, enum or union. */
public final class DerivedEquality extends FunctionValue {
  /** The method {@code ==} of the Prelude's class Eq. */
  private static final int EQUALS = 0;

  private final Evaluator evaluator;
  private final Exprs exprs;
  private final boolean isUnion;
  private final Thunk[] dictionaries;

  /** Takes the dictionary of each field or payload. */
  public DerivedEquality(Evaluator evaluator, Type type, Thunk[] dictionaries) {
    super(2);
    this.evaluator = evaluator;
    this.exprs = evaluator.exprs();
    this.isUnion = evaluator.packages().declarationOf(type) instanceof TypeDecl.Union;
    this.dictionaries = dictionaries;
  }

  @Override
  protected Value invoke(Evaluator unused, Thunk[] arguments) {
    if (!isUnion) {
      return evaluator.bool(compareStructs(arguments[0], arguments[1]));
    }
    Value left = evaluator.force(arguments[0]);
    Value right = evaluator.force(arguments[1]);
    if (!(left instanceof UnionValue first)) {
      return evaluator.requireUndefined(left, "union");
    }
    return right instanceof UnionValue second
        ? evaluator.bool(compareUnions(first, second))
        : evaluator.requireUndefined(right, "union");
  }

  private Expr compareStructs(Thunk left, Thunk right) {
    Expr equal = exprs.bool(true);
    Readiness all = Readiness.ALWAYS;
    for (int i = 0; i < dictionaries.length && !equal.isFalse(); i++) {
      Thunk first = evaluator.field(left, i);
      Thunk second = evaluator.field(right, i);
      Readiness outer = evaluator.openScope();
      Expr same = compareParts(equal, i, first, second);
      Readiness own = evaluator.closeScope(outer);
      // As with `&&`, a field that is known to differ makes those before it unnecessary.
      all = same.isFalse() ? own : all.and(own);
      equal = exprs.and(equal, same);
    }
    evaluator.require(all);
    return equal;
  }

  private Expr compareUnions(UnionValue left, UnionValue right) {
    Expr sameTag = exprs.equal(left.tag(), right.tag());
    if (!left.shape().hasPayloads() || sameTag.isFalse()) {
      return sameTag;
    }
    UnionValue clearer = right instanceof UnionValue.Known ? right : left;
    // Bits whose tag is that of no constructor equal nothing.
    Expr samePayload = exprs.bool(dictionaries.length == 1 << left.shape().tagWidth());
    for (int i = dictionaries.length - 1; i >= 0; i--) {
      Thunk first = left.payload(i);
      Thunk second = right.payload(i);
      Expr applies = clearer.is(i, exprs);
      if (first != null && second != null && !applies.isFalse()) {
        Expr equal = compareParts(exprs.and(sameTag, applies), i, first, second);
        samePayload = exprs.mux(applies, equal, samePayload);
      }
    }
    return exprs.and(sameTag, samePayload);
  }

  /** The parts need to be ready only when their comparison {@code matters}. */
  private Expr compareParts(Expr matters, int index, Thunk left, Thunk right) {
    Readiness outer = evaluator.openScope();
    Thunk equals = evaluator.field(dictionaries[index], EQUALS);
    Expr equal = evaluator.condition(evaluator.apply(equals, left, right));
    Readiness inner = evaluator.closeScope(outer);
    evaluator.require(Readiness.choice(Selector.condition(matters), inner, Readiness.ALWAYS));
    return equal;
  }
}
