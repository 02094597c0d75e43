package dev.gavel.scheduler.model;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.rules.Action;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * One arm of a choice between actions.
 *
 * @param suffix what splitting adds to the rule's name for this arm
 */
public record Branch(String suffix, Expr condition, Action action) {
  /** The arms of {@code action}, exactly one of which is taken; none if it is not a choice. */
  public static List<Branch> of(Action action, Exprs exprs) {
    List<Branch> branches = new ArrayList<>();
    if (action instanceof Action.If choice) {
      branches.add(new Branch("_T", choice.condition(), choice.ifTrue()));
      branches.add(new Branch("_F", exprs.not(choice.condition()), choice.ifFalse()));
    } else if (action instanceof Action.Select choice) {
      Expr index = choice.index();
      int count = choice.arms().size();
      for (int i = 0; i < count; i++) {
        branches.add(new Branch("_E" + i, exprs.hasValue(index, i), choice.arms().get(i)));
      }
      if (BigInteger.valueOf(count).bitLength() <= index.width()) {
        Expr inRange = exprs.binary(Op.LESS, index, exprs.constant(index.width(), count));
        branches.add(new Branch("_OOB", exprs.not(inRange), choice.outOfRange()));
      }
      branches.removeIf(branch -> branch.condition().isFalse());
    }
    return branches;
  }
}
