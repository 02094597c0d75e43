package dev.gavel.verify.model;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.rules.ValueType;
import java.math.BigInteger;

/**
 * FIFOs, as a count and a row of slots that moves up on each {@code deq}. Misuse, which an
 * unguarded FIFO allows, does what it does to the Verilog primitives.
 */
final class Queues {
  /** Each slot is a variable with logic of its own. */
  private static final int MOST_SLOTS = 1 << 17;

  private Queues() {}

  static Primitive sized(Parts parts, BigInteger asked, int width) {
    if (asked.compareTo(BigInteger.valueOf(width == 0 ? Integer.MAX_VALUE : MOST_SLOTS)) > 0) {
      throw parts.refusal("a FIFO of more than " + MOST_SLOTS + " slots");
    }
    int depth = asked.intValue();
    if (depth < 2) {
      parts.remark("depth parameter increased from " + depth + " to 2");
    }
    return fifo(parts, Math.max(2, depth), width);
  }

  static Primitive fifo(Parts parts, int depth, int width) {
    Exprs exprs = parts.exprs;
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(depth);
    Expr count = parts.state("count", bits);
    Expr isEmpty = exprs.hasValue(count, 0);
    Expr isFull = exprs.hasValue(count, depth);
    Expr enq = parts.enable("ENQ");
    Expr deq = parts.enable("DEQ");
    boolean isLoopy = parts.module().contains("FIFOL");
    parts.output("EMPTY_N", exprs.not(isEmpty));
    parts.output("FULL_N", exprs.or(exprs.not(isFull), isLoopy ? deq : exprs.bool(false)));
    parts.output("D_OUT", parts.state("slot0", width));

    Expr removes = exprs.and(deq, exprs.not(isEmpty));
    Expr overflows = exprs.and(isFull, exprs.not(deq));
    Expr underflows = exprs.and(deq, isEmpty);
    parts.misuse(underflows, "Dequeuing from empty fifo");
    parts.misuse(
        exprs.and(enq, parts.flag("guarded") ? isFull : overflows), "Enqueuing to a full fifo");
    Expr isLost = depth == 1 ? overflows : exprs.or(overflows, underflows);
    Expr adds = exprs.and(enq, exprs.not(isLost));
    boolean overwrites = !parts.module().startsWith("Sized");

    Expr left = exprs.binary(Op.SUBTRACT, count, exprs.resize(removes, bits));
    Expr none = exprs.zero(bits);
    Expr total = exprs.binary(Op.ADD, left, exprs.resize(adds, bits));
    parts.add(
        new Primitive.Variable(
            count,
            new ValueType.Numeric(bits, false),
            none,
            none,
            exprs.mux(parts.enable("CLR"), none, total),
            exprs.bool(true)));
    for (int i = 0; i < depth && width > 0; i++) {
      Expr slot = parts.state("slot" + i, width);
      Expr place = exprs.constant(bits, i);
      Expr moves = exprs.and(removes, exprs.binary(Op.LESS, place, left));
      Expr kept =
          i + 1 < depth ? exprs.mux(moves, parts.state("slot" + (i + 1), width), slot) : slot;
      Expr isTail =
          exprs.or(
              exprs.equal(left, place),
              exprs.and(exprs.bool(overwrites && i + 1 == depth), overflows));
      Expr next = exprs.mux(exprs.and(enq, isTail), parts.input("D_IN", width), kept);
      Expr isLive = exprs.binary(Op.LESS, place, count);
      parts.add(
          new Primitive.Variable(
              slot, parts.type(width), exprs.dontCare(width), null, next, isLive));
    }
    return parts.finish(Primitive.Kind.FIFO);
  }
}
