package dev.gavel.ir.expr;

import java.math.BigInteger;

/** Builds and simplifies arithmetic operators and shifts. */
final class Arithmetic {
  private final Exprs exprs;
  private final ExprTable table;

  Arithmetic(Exprs exprs, ExprTable table) {
    this.exprs = exprs;
    this.table = table;
  }

  Expr negate(Expr operand) {
    return switch (operand.op()) {
      case CONSTANT -> exprs.constant(operand.width(), operand.value().negate());
      case NEGATE -> operand.operand(0);
      default -> table.bits(Op.NEGATE, operand.width(), operand);
    };
  }

  Expr binary(Op op, Expr left, Expr right) {
    int width = left.width();
    if (width == 0) {
      return left;
    }
    boolean dividesByZero = (op == Op.DIVIDE || op == Op.REMAINDER) && right.isZero();
    if (left.isConstant() && right.isConstant() && !dividesByZero) {
      return exprs.constant(width, BitVectors.binary(op, width, left.value(), right.value()));
    }
    if (left.isConstant() && (op == Op.ADD || op == Op.MULTIPLY)) {
      return binary(op, right, left);
    }
    if (right.isConstant() && !dividesByZero) {
      return withConstant(op, left, right);
    }
    if (op == Op.SUBTRACT && left.isZero()) {
      return negate(right);
    }
    return table.bits(op, width, left, right);
  }

  private Expr withConstant(Op op, Expr left, Expr right) {
    int width = left.width();
    BigInteger constant = right.value();
    if (right.isZero()) {
      return op == Op.MULTIPLY ? right : left;
    }
    if (op == Op.ADD && left.op() == Op.ADD && left.operand(1).isConstant()) {
      return binary(op, left.operand(0), binary(op, left.operand(1), right));
    }
    ConstantTail split = op == Op.ADD ? ConstantTail.of(left, exprs) : null;
    if (split != null) {
      BigInteger sum = constant.add(split.tail().value());
      Expr head = binary(op, split.head(), exprs.constant(split.head().width(), split.headOf(sum)));
      return exprs.concat(head, exprs.constant(split.tail().width(), sum));
    }
    if (constant.bitCount() == 1) {
      int power = constant.getLowestSetBit();
      if (op == Op.MULTIPLY) {
        return shiftBy(Op.SHIFT_LEFT, left, power);
      } else if (op == Op.DIVIDE) {
        return shiftBy(Op.SHIFT_RIGHT, left, power);
      } else if (op == Op.REMAINDER) {
        return exprs.resize(exprs.resize(left, power), width);
      }
    }
    return table.bits(op, width, left, right);
  }

  Expr shift(Op op, Expr operand, Expr amount) {
    if (operand.isZero()) {
      return operand;
    }
    if (amount.isConstant()) {
      return shiftBy(op, operand, BitVectors.shiftAmount(amount.value(), operand.width()));
    }
    if (amount.op() == Op.CONCAT && amount.operand(0).isZero()) {
      return shift(op, operand, exprs.resize(amount, amount.width() - amount.operand(0).width()));
    }
    return table.bits(op, operand.width(), operand, amount);
  }

  private Expr shiftBy(Op op, Expr operand, int places) {
    int width = operand.width();
    return switch (op) {
      case SHIFT_LEFT -> exprs.concat(exprs.resize(operand, width - places), exprs.zero(places));
      case SHIFT_RIGHT -> exprs.resize(exprs.extract(operand, width - 1, places), width);
      default ->
          exprs.signExtend(exprs.extract(operand, width - 1, Math.min(places, width - 1)), width);
    };
  }
}
