package dev.gavel.verify.refine.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BitVecNum;
import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.verify.refine.machine.Budget;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Z3 computes each operator as the compiler does. */
class EncoderTest {
  private final Exprs exprs = new Exprs();
  private final Random random = new Random(1);

  @Test
  void agreesWithTheCompilerAtAnyWidth() {
    try (Smt smt = new Smt(Budget.of(Duration.ofMinutes(5), 1))) {
      for (int round = 0; round < 150; round++) {
        int width = 1 + random.nextInt(round % 2 == 0 ? 4 : 70);
        Expr x = exprs.net("x", width);
        Expr y = exprs.net("y", width);
        Expr amount = exprs.net("amount", 1 + random.nextInt(8));
        Map<Expr, BigInteger> values = Map.of(x, any(x), y, any(y), amount, any(amount));
        List<Expr> leaves = List.of(x, y, amount);
        List<BitVecExpr> numbers =
            leaves.stream().map(leaf -> smt.number(values.get(leaf), leaf.width())).toList();
        Encoder encoder = new Encoder(null, smt).with(leaves, numbers);
        for (Expr expr : operations(x, y, amount)) {
          assertThat(((BitVecNum) encoder.bits(expr).simplify()).getBigInteger())
              .as("%s of %s", expr, values)
              .isEqualTo(valueOf(expr, values));
        }
      }
    }
  }

  private BigInteger any(Expr leaf) {
    return new BigInteger(leaf.width(), random);
  }

  private List<Expr> operations(Expr x, Expr y, Expr amount) {
    List<Expr> all = new ArrayList<>();
    for (Op op : List.of(Op.NOT, Op.NEGATE, Op.REDUCE_AND, Op.REDUCE_OR, Op.REDUCE_XOR)) {
      all.add(exprs.unary(op, x));
    }
    for (Op op : List.of(Op.AND, Op.OR, Op.XOR)) {
      all.add(exprs.binary(op, x, y));
    }
    EnumSet.range(Op.ADD, Op.LESS_SIGNED).forEach(op -> all.add(exprs.binary(op, x, y)));
    EnumSet.range(Op.SHIFT_LEFT, Op.SHIFT_RIGHT_SIGNED)
        .forEach(op -> all.add(exprs.binary(op, x, amount)));
    all.add(exprs.concat(List.of(x, amount, y)));
    all.add(exprs.extract(x, x.width() - 1, random.nextInt(x.width())));
    all.add(exprs.signExtend(x, x.width() + 3));
    all.add(exprs.select(amount, List.of(x, y, exprs.not(x)), exprs.not(y)));
    return all;
  }

  private static BigInteger valueOf(Expr expr, Map<Expr, BigInteger> values) {
    return values.containsKey(expr)
        ? values.get(expr)
        : BitVectors.evaluate(expr, operand -> valueOf(operand, values));
  }
}
