package dev.gavel.ir.expr;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Builds and simplifies multiplexers and run-time selections. */
final class Choices {
  private final Exprs exprs;
  private final ExprTable table;

  Choices(Exprs exprs, ExprTable table) {
    this.exprs = exprs;
    this.table = table;
  }

  Expr mux(Expr condition, Expr ifTrue, Expr ifFalse) {
    if (condition.isTrue() || ifTrue.equals(ifFalse)) {
      return ifTrue;
    }
    if (condition.isFalse() || condition.isDontCare() || ifTrue.isDontCare()) {
      return ifFalse;
    }
    // The result of a call means nothing when the call is not made, so it cannot stand in for `?`.
    if (ifFalse.isDontCare() && !ifTrue.usesActionResult()) {
      return ifTrue;
    }
    if (ifTrue.op() == Op.MUX && ifTrue.operand(0).equals(condition)) {
      return mux(condition, ifTrue.operand(1), ifFalse);
    }
    if (ifFalse.op() == Op.MUX && ifFalse.operand(0).equals(condition)) {
      return mux(condition, ifTrue, ifFalse.operand(2));
    }
    if (ifTrue.width() == 1 && (ifTrue.isConstant() || ifFalse.isConstant())) {
      return asLogic(condition, ifTrue, ifFalse);
    }
    boolean swap = condition.op() == Op.NOT && !ifFalse.isDontCare();
    return swap
        ? mux(condition.operand(0), ifFalse, ifTrue)
        : table.intern(
            Op.MUX, ifTrue.sort(), ifTrue.width(), List.of(condition, ifTrue, ifFalse), null);
  }

  private Expr asLogic(Expr condition, Expr ifTrue, Expr ifFalse) {
    if (ifTrue.isConstant()) {
      return ifTrue.isTrue()
          ? exprs.or(condition, ifFalse)
          : exprs.and(exprs.not(condition), ifFalse);
    }
    return ifFalse.isTrue() ? exprs.or(exprs.not(condition), ifTrue) : exprs.and(condition, ifTrue);
  }

  Expr select(Expr index, List<Expr> elements, Expr outOfRange) {
    if (index.isConstant()) {
      boolean inRange = index.value().compareTo(BigInteger.valueOf(elements.size())) < 0;
      return inRange ? elements.get(index.value().intValue()) : outOfRange;
    }
    if (elements.isEmpty()) {
      return outOfRange;
    }
    if (index.op() == Op.CONCAT && index.operand(0).isZero()) {
      Expr narrower = exprs.resize(index, index.width() - index.operand(0).width());
      return select(narrower, elements, outOfRange);
    }
    ConstantTail split = ConstantTail.of(index, exprs);
    if (split != null) {
      return select(split.head(), endingIn(split, elements), outOfRange);
    }
    boolean covered = index.width() < Integer.SIZE - 1 && elements.size() >= 1 << index.width();
    List<Expr> reachable = covered ? elements.subList(0, 1 << index.width()) : elements;
    // One shape for every covered selection, whatever its unreachable last arm was.
    Expr fallback = covered ? reachable.get(reachable.size() - 1) : outOfRange;
    Expr first = reachable.get(0);
    if (allAre(reachable, first) && (fallback.isDontCare() || fallback.equals(first))) {
      return first;
    }
    if (index.width() == 1) {
      return mux(index, fallback, first);
    }
    List<Expr> operands = new ArrayList<>(reachable.size() + 2);
    operands.add(index);
    operands.addAll(reachable);
    operands.add(fallback);
    return table.intern(Op.SELECT, first.sort(), first.width(), operands, null);
  }

  /** The elements whose index ends in the tail. */
  private static List<Expr> endingIn(ConstantTail split, List<Expr> elements) {
    List<Expr> kept = new ArrayList<>();
    BigInteger count = BigInteger.valueOf(elements.size());
    BigInteger stride = BigInteger.ONE.shiftLeft(split.tail().width());
    for (BigInteger i = split.tail().value(); i.compareTo(count) < 0; i = i.add(stride)) {
      kept.add(elements.get(i.intValue()));
    }
    return kept;
  }

  private static boolean allAre(List<Expr> elements, Expr wanted) {
    for (Expr element : elements) {
      if (!element.equals(wanted)) {
        return false;
      }
    }
    return true;
  }
}
