package dev.gavel.ir.expr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds and simplifies comparisons. */
final class Comparisons {
  private final Exprs exprs;
  private final ExprTable table;
  private final Map<List<Expr>, Expr> muxEqualities = new HashMap<>();

  Comparisons(Exprs exprs, ExprTable table) {
    this.exprs = exprs;
    this.table = table;
  }

  Expr compare(Op op, Expr left, Expr right) {
    if (left.isConstant() && right.isConstant()) {
      return exprs.constant(1, BitVectors.binary(op, left.width(), left.value(), right.value()));
    }
    if (op == Op.EQUAL) {
      return left.isConstant() ? equal(right, left) : equal(left, right);
    }
    if (left.equals(right) && !left.isDontCare()) {
      return exprs.bool(op == Op.IDENTICAL);
    }
    if (op == Op.LESS && (right.isZero() || left.isAllOnes())) {
      return exprs.bool(false);
    }
    return op == Op.LESS ? less(left, right) : table.bits(op, 1, left, right);
  }

  /** Against a constant, a constant tail only decides what a tie between the heads means. */
  private Expr less(Expr left, Expr right) {
    boolean isBelow = right.isConstant();
    Expr bound = isBelow ? right : left;
    ConstantTail split = bound.isConstant() ? ConstantTail.of(isBelow ? left : right, exprs) : null;
    if (split == null) {
      return table.bits(Op.LESS, 1, left, right);
    }
    Expr boundHead = exprs.constant(split.head().width(), split.headOf(bound.value()));
    Expr low = isBelow ? split.head() : boundHead;
    Expr high = isBelow ? boundHead : split.head();
    int order = split.tail().value().compareTo(split.tailOf(bound.value()));
    boolean holdsOnTie = isBelow ? order < 0 : order > 0;
    return holdsOnTie ? exprs.not(compare(Op.LESS, high, low)) : compare(Op.LESS, low, high);
  }

  private Expr equal(Expr left, Expr right) {
    if (left.isDontCare() || right.isDontCare()) {
      return exprs.dontCare(1);
    }
    if (left.equals(right)) {
      return exprs.bool(true);
    }
    if (left.op() == Op.STRING && right.op() == Op.STRING) {
      return exprs.bool(false);
    }
    if (left.op() == Op.CONCAT
        && right.op() == Op.CONCAT
        && left.operand(0).isConstant()
        && left.operand(0).equals(right.operand(0))) {
      int rest = left.width() - left.operand(0).width();
      return exprs.equal(exprs.resize(left, rest), exprs.resize(right, rest));
    }
    return right.isConstant() ? equalsConstant(left, right) : table.bits(Op.EQUAL, 1, left, right);
  }

  private Expr equalsConstant(Expr left, Expr constant) {
    if (left.width() == 1) {
      return constant.isTrue() ? left : exprs.not(left);
    }
    if (left.op() == Op.CONCAT && left.operand(0).isConstant()) {
      int top = left.width() - 1;
      int rest = left.width() - left.operand(0).width();
      return left.operand(0).equals(exprs.extract(constant, top, rest))
          ? exprs.equal(exprs.resize(left, rest), exprs.resize(constant, rest))
          : exprs.bool(false);
    }
    ConstantTail split = ConstantTail.of(left, exprs);
    if (split != null) {
      return split.tail().value().equals(split.tailOf(constant.value()))
          ? exprs.equal(
              split.head(), exprs.constant(split.head().width(), split.headOf(constant.value())))
          : exprs.bool(false);
    }
    // A tag chosen among constants is tested by the conditions that chose it.
    if (left.op() == Op.MUX && isChoiceOfConstants(left)) {
      List<Expr> key = List.of(left, constant);
      Expr known = muxEqualities.get(key);
      if (known == null) {
        known =
            exprs.mux(
                left.operand(0),
                exprs.equal(left.operand(1), constant),
                exprs.equal(left.operand(2), constant));
        muxEqualities.put(key, known);
      }
      return known;
    }
    return table.bits(Op.EQUAL, 1, left, constant);
  }

  private static boolean isChoiceOfConstants(Expr choice) {
    Expr rest = choice;
    while (rest.op() == Op.MUX) {
      if (rest.operand(1).isConstant()) {
        rest = rest.operand(2);
      } else if (rest.operand(2).isConstant()) {
        rest = rest.operand(1);
      } else {
        return false;
      }
    }
    return rest.isConstant();
  }
}
