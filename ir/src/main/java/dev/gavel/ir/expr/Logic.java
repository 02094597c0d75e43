package dev.gavel.ir.expr;

/** Builds and simplifies Boolean, bitwise and reduction operators. */
final class Logic {
  /** How far into a chain of {@code &&} or {@code ||} a repeated term is looked for. */
  private static final int TERM_SEARCH_DEPTH = 4;

  private final Exprs exprs;
  private final ExprTable table;

  Logic(Exprs exprs, ExprTable table) {
    this.exprs = exprs;
    this.table = table;
  }

  Expr not(Expr operand) {
    return switch (operand.op()) {
      case CONSTANT -> exprs.constant(operand.width(), operand.value().not());
      // A numbered don't-care is an unknown of a proof, and differs from its inverse.
      case DONT_CARE ->
          operand.payload() instanceof Integer
              ? table.bits(Op.NOT, operand.width(), operand)
              : operand;
      case NOT -> operand.operand(0);
      default -> table.bits(Op.NOT, operand.width(), operand);
    };
  }

  Expr connective(Op op, Expr left, Expr right) {
    Expr decisive = exprs.bool(op == Op.LOGICAL_OR);
    if (left.equals(decisive) || right.equals(decisive)) {
      return decisive;
    }
    if (left.isConstant()) {
      return right;
    }
    if (right.isConstant()) {
      return left;
    }
    if (left.isDontCare() || right.isDontCare()) {
      return decisive;
    }
    if (hasTerm(op, left, right, false, TERM_SEARCH_DEPTH)) {
      return left;
    }
    if (hasTerm(op, right, left, false, TERM_SEARCH_DEPTH)) {
      return right;
    }
    if (hasTerm(op, left, right, true, TERM_SEARCH_DEPTH)
        || hasTerm(op, right, left, true, TERM_SEARCH_DEPTH)) {
      return decisive;
    }
    Op dual = op == Op.LOGICAL_OR ? Op.LOGICAL_AND : Op.LOGICAL_OR;
    if (hasTerm(dual, right, left, false, 1)) {
      return left;
    }
    if (hasTerm(dual, left, right, false, 1)) {
      return right;
    }
    // Both arms of an `if` enable one method: (p && c) || (p && !c).
    if (left.op() == dual && right.op() == dual) {
      for (int shared = 0; shared < 2; shared++) {
        if (left.operand(shared).equals(right.operand(shared))
            && areOpposite(left.operand(1 - shared), right.operand(1 - shared))) {
          return left.operand(shared);
        }
      }
    }
    return table.bits(op, 1, left, right);
  }

  private static boolean hasTerm(Op op, Expr chain, Expr term, boolean negated, int depth) {
    if (negated ? areOpposite(chain, term) : chain.equals(term)) {
      return true;
    }
    return depth > 0
        && chain.op() == op
        && (hasTerm(op, chain.operand(1), term, negated, depth - 1)
            || hasTerm(op, chain.operand(0), term, negated, depth - 1));
  }

  private static boolean areOpposite(Expr left, Expr right) {
    return (left.op() == Op.NOT && left.operand(0).equals(right))
        || (right.op() == Op.NOT && right.operand(0).equals(left));
  }

  Expr bitwise(Op op, Expr left, Expr right) {
    int width = left.width();
    if (left.isConstant()) {
      return right.isConstant()
          ? exprs.constant(width, BitVectors.binary(op, width, left.value(), right.value()))
          : bitwise(op, right, left);
    }
    if (right.isZero()) {
      return op == Op.AND ? right : left;
    }
    if (right.isAllOnes()) {
      return op == Op.AND ? left : op == Op.OR ? right : not(left);
    }
    ConstantTail split = op != Op.AND && right.isConstant() ? ConstantTail.of(left, exprs) : null;
    if (split != null && split.headOf(right.value()).signum() == 0) {
      return exprs.concat(
          split.head(), bitwise(op, split.tail(), exprs.resize(right, split.tail().width())));
    }
    if (left.equals(right) && !left.isDontCare()) {
      return op == Op.XOR ? exprs.zero(width) : left;
    }
    return table.bits(op, width, left, right);
  }

  Expr reduce(Op op, Expr operand) {
    if (operand.isConstant()) {
      return exprs.constant(1, BitVectors.unary(op, operand.width(), operand.value()));
    }
    return operand.width() == 1 ? operand : table.bits(op, 1, operand);
  }
}
