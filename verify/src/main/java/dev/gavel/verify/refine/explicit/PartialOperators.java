package dev.gavel.verify.refine.explicit;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.refine.explicit.Partial.Source;
import java.math.BigInteger;
import java.util.List;

/** The operators on values with open bits. A bit is known only if all choices agree on it. */
final class PartialOperators {
  private PartialOperators() {}

  /** At least one of the operands has an open bit. */
  static Partial apply(Expr expr, List<Partial> operands) {
    Source source = null;
    for (Partial operand : operands) {
      source = Source.narrower(source, operand.source());
    }
    int width = expr.width();
    Partial first = operands.get(0);
    Partial last = operands.get(operands.size() - 1);
    return switch (expr.op()) {
      case NOT -> Partial.of(first.bits().xor(BitVectors.ones(width)), first.open(), source);
      case AND, LOGICAL_AND -> {
        BigInteger set = first.bits().and(last.bits());
        yield Partial.of(set, first.mayBeSet().and(last.mayBeSet()).andNot(set), source);
      }
      case OR, LOGICAL_OR -> {
        BigInteger set = first.bits().or(last.bits());
        yield Partial.of(set, first.open().or(last.open()).andNot(set), source);
      }
      case EQUAL, IDENTICAL -> {
        BigInteger differing = first.bits().xor(last.bits()).andNot(first.open().or(last.open()));
        yield differing.signum() != 0 ? Partial.ZERO : Partial.open(1, source);
      }
      case EXTRACT ->
          Partial.of(
              BitVectors.truncate(first.bits().shiftRight(expr.low()), width),
              BitVectors.truncate(first.open().shiftRight(expr.low()), width),
              source);
      case CONCAT -> {
        BigInteger bits = BigInteger.ZERO;
        BigInteger open = BigInteger.ZERO;
        for (int i = 0; i < operands.size(); i++) {
          bits = bits.shiftLeft(expr.operand(i).width()).or(operands.get(i).bits());
          open = open.shiftLeft(expr.operand(i).width()).or(operands.get(i).open());
        }
        yield Partial.of(bits, open, source);
      }
      case MUX, SELECT -> {
        BigInteger open = BigInteger.ZERO;
        for (Partial arm : operands.subList(1, operands.size())) {
          open = open.or(arm.open()).or(arm.bits().xor(last.bits()));
        }
        yield Partial.of(last.bits(), open, source);
      }
      default -> Partial.open(width, source);
    };
  }
}
