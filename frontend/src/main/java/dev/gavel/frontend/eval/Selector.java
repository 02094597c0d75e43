package dev.gavel.frontend.eval;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.Action;
import java.util.List;

/**
 * What picks one of several options at run time. A condition has two options: if true, then if
 * false. An index has one for each value from 0, and a last one for all greater values.
 *
 * @param readiness the implicit condition of the key, which counts only where the options differ
 */
public record Selector(Expr key, boolean isIndex, Readiness readiness) {
  public static Selector condition(Expr condition) {
    return new Selector(condition, false, Readiness.ALWAYS);
  }

  public static Selector condition(Expr condition, Readiness readiness) {
    return new Selector(condition, false, readiness);
  }

  public static Selector index(Expr index, Readiness readiness) {
    return new Selector(index, true, readiness);
  }

  public Expr pick(Exprs exprs, List<Expr> options) {
    int last = options.size() - 1;
    return isIndex
        ? exprs.select(key, options.subList(0, last), options.get(last))
        : exprs.mux(key, options.get(0), options.get(1));
  }

  Action pick(List<Action> options, Action.Split split) {
    int last = options.size() - 1;
    return isIndex
        ? new Action.Select(key, List.copyOf(options.subList(0, last)), options.get(last), split)
        : new Action.If(key, options.get(0), options.get(1), split);
  }

  /** Returns the option that is picked, or -1 if that is known only at run time. */
  int decide(int optionCount) {
    if (key.isDontCare()) {
      return optionCount - 1;
    }
    if (!key.isConstant()) {
      return -1;
    }
    if (!isIndex) {
      return key.isTrue() ? 0 : 1;
    }
    boolean isSmall = key.value().bitLength() < Integer.SIZE;
    return isSmall ? Math.min(key.value().intValue(), optionCount - 1) : optionCount - 1;
  }

  boolean isSameAs(Selector other) {
    return key.equals(other.key) && isIndex == other.isIndex && readiness.equals(other.readiness);
  }
}
