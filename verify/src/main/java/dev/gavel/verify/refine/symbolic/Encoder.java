package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.expr.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Translates expressions to Z3 terms. A leaf that is given no value may have any. */
final class Encoder {
  private final @Nullable State state;
  private final Smt smt;
  private final Context z3;
  private final Map<Expr, BitVecExpr> bits = new HashMap<>();
  private final Map<Expr, BoolExpr> bools = new HashMap<>();
  private final List<Read> reads = new ArrayList<>();

  /** A read of the memory with this index. */
  record Read(int memory, BitVecExpr address) {}

  /** With a state, the expressions are those of its machine. */
  Encoder(@Nullable State state, Smt smt) {
    this.state = state;
    this.smt = smt;
    this.z3 = smt.z3;
  }

  Encoder with(List<Expr> leaves, List<BitVecExpr> values) {
    for (int i = 0; i < leaves.size(); i++) {
      bits.put(leaves.get(i), values.get(i));
    }
    return this;
  }

  List<Read> reads() {
    return reads;
  }

  /** For an expression of one bit. */
  BoolExpr bool(Expr expr) {
    BoolExpr term = bools.get(expr);
    if (term == null) {
      term = isCondition(expr) ? condition(expr) : z3.mkEq(bits(expr), smt.number(1, 1));
      bools.put(expr, term);
    }
    return term;
  }

  BitVecExpr bits(Expr expr) {
    BitVecExpr term = bits.get(expr);
    if (term == null) {
      term = isCondition(expr) ? bit(bool(expr)) : vector(expr);
      bits.put(expr, term);
    }
    return term;
  }

  private BitVecExpr bit(BoolExpr condition) {
    return smt.choose(condition, smt.number(1, 1), smt.number(0, 1));
  }

  private static boolean isCondition(Expr expr) {
    return switch (expr.op()) {
      case LOGICAL_AND, LOGICAL_OR, LESS, LESS_SIGNED -> true;
      case EQUAL, IDENTICAL -> expr.operand(0).sort() == Sort.BITS;
      case NOT -> expr.width() == 1;
      default -> false;
    };
  }

  private BoolExpr condition(Expr expr) {
    Expr left = expr.operand(0);
    return switch (expr.op()) {
      case NOT -> smt.not(bool(left));
      case LOGICAL_AND -> smt.and(bool(left), bool(expr.operand(1)));
      case LOGICAL_OR -> smt.or(bool(left), bool(expr.operand(1)));
      case LESS -> z3.mkBVULT(bits(left), bits(expr.operand(1)));
      case LESS_SIGNED -> z3.mkBVSLT(bits(left), bits(expr.operand(1)));
      default -> z3.mkEq(bits(left), bits(expr.operand(1)));
    };
  }

  private BitVecExpr vector(Expr expr) {
    return switch (expr.op()) {
      case CONSTANT -> smt.number(expr.value(), expr.width());
      case NET -> state == null ? smt.fresh(expr.width()) : register(state, expr);
      case FOREIGN -> state == null ? smt.fresh(expr.width()) : word(state, expr);
      case MUX -> smt.choose(bool(expr.operand(0)), bits(expr.operand(1)), bits(expr.operand(2)));
      case SELECT -> select(expr);
      case CONCAT ->
          expr.operands().stream()
              .map(this::bits)
              .reduce((high, low) -> z3.mkConcat(high, low))
              .orElseThrow();
      case NOT, NEGATE, REDUCE_AND, REDUCE_OR, REDUCE_XOR, EXTRACT, SIGN_EXTEND ->
          unary(expr, bits(expr.operand(0)));
      case AND, OR, XOR, ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER ->
          binary(expr.op(), bits(expr.operand(0)), bits(expr.operand(1)));
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_SIGNED -> shift(expr);
      default -> smt.fresh(expr.width());
    };
  }

  private static BitVecExpr register(State state, Expr read) {
    return state.registers().get(state.machine().place(read));
  }

  private BitVecExpr word(State state, Expr expr) {
    Read read = new Read(state.machine().place(expr), bits(expr.operand(0)));
    reads.add(read);
    return state.memories().get(read.memory()).read(read.address(), smt);
  }

  private BitVecExpr select(Expr expr) {
    Expr index = expr.operand(0);
    int count = expr.operands().size() - 2;
    BitVecExpr chosen = bits(expr.operand(count + 1));
    for (int i = count - 1; i >= 0; i--) {
      BoolExpr isThis = z3.mkEq(bits(index), smt.number(i, index.width()));
      chosen = smt.choose(isThis, bits(expr.operand(i + 1)), chosen);
    }
    return chosen;
  }

  private BitVecExpr unary(Expr expr, BitVecExpr operand) {
    int width = expr.operand(0).width();
    return switch (expr.op()) {
      case NOT -> z3.mkBVNot(operand);
      case NEGATE -> z3.mkBVNeg(operand);
      case REDUCE_AND -> bit(z3.mkEq(z3.mkBVNot(operand), smt.number(0, width)));
      case REDUCE_OR -> bit(smt.not(z3.mkEq(operand, smt.number(0, width))));
      case EXTRACT -> z3.mkExtract(expr.high(), expr.low(), operand);
      case SIGN_EXTEND -> z3.mkSignExt(expr.width() - width, operand);
      default -> {
        BitVecExpr parity = z3.mkExtract(0, 0, operand);
        for (int i = 1; i < width; i++) {
          parity = z3.mkBVXOR(parity, z3.mkExtract(i, i, operand));
        }
        yield parity;
      }
    };
  }

  private BitVecExpr binary(Op op, BitVecExpr left, BitVecExpr right) {
    return switch (op) {
      case AND -> z3.mkBVAND(left, right);
      case OR -> z3.mkBVOR(left, right);
      case XOR -> z3.mkBVXOR(left, right);
      case ADD -> z3.mkBVAdd(left, right);
      case SUBTRACT -> z3.mkBVSub(left, right);
      case MULTIPLY -> z3.mkBVMul(left, right);
      case DIVIDE -> z3.mkBVUDiv(left, right);
      case REMAINDER -> z3.mkBVURem(left, right);
      case SHIFT_LEFT -> z3.mkBVSHL(left, right);
      case SHIFT_RIGHT -> z3.mkBVLSHR(left, right);
      case SHIFT_RIGHT_SIGNED -> z3.mkBVASHR(left, right);
      default -> throw new InternalCompilerError(op + " is not a binary operator");
    };
  }

  /** Z3 wants both operands equally wide. */
  private BitVecExpr shift(Expr expr) {
    Expr amount = expr.operand(1);
    int width = Math.max(expr.width(), amount.width());
    BitVecExpr value = bits(expr.operand(0));
    BitVecExpr wide =
        expr.op() == Op.SHIFT_RIGHT_SIGNED
            ? z3.mkSignExt(width - expr.width(), value)
            : z3.mkZeroExt(width - expr.width(), value);
    BitVecExpr places = z3.mkZeroExt(width - amount.width(), bits(amount));
    return z3.mkExtract(expr.width() - 1, 0, binary(expr.op(), wide, places));
  }
}
