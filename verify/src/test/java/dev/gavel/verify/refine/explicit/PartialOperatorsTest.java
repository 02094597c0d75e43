package dev.gavel.verify.refine.explicit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A bit that an operator calls known is the same however the open bits are filled in. */
class PartialOperatorsTest {
  @Test
  void knowsOnlyWhatEveryChoiceAgreesOn() {
    Exprs exprs = new Exprs();
    Expr x = exprs.net("x", 3);
    Expr y = exprs.net("y", 3);
    Expr c = exprs.net("c", 1);
    List<Expr> operations =
        new ArrayList<>(
            List.of(
                exprs.not(x),
                exprs.extract(x, 2, 1),
                exprs.concat(List.of(x, c, y)),
                exprs.mux(c, x, y),
                exprs.select(x, List.of(y, exprs.net("z", 3)), exprs.net("w", 3)),
                exprs.and(c, exprs.net("d", 1)),
                exprs.or(c, exprs.net("d", 1))));
    for (Op op : List.of(Op.AND, Op.OR, Op.XOR, Op.EQUAL, Op.ADD)) {
      operations.add(exprs.binary(op, x, y));
    }
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      Expr expr = operations.get(round % operations.size());
      List<BigInteger> filled = new ArrayList<>();
      List<Partial> operands = new ArrayList<>();
      for (Expr operand : expr.operands()) {
        BigInteger bits = new BigInteger(operand.width(), random);
        filled.add(bits);
        operands.add(Partial.of(bits, new BigInteger(operand.width(), random), null));
      }
      Partial result = PartialOperators.apply(expr, operands);
      BigInteger exact = BitVectors.evaluate(expr, one -> filled.get(expr.operands().indexOf(one)));

      assertThat(exact.andNot(result.open()))
          .as("%s of %s", expr, operands)
          .isEqualTo(result.bits());
    }
  }
}
