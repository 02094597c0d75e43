package dev.gavel.verify.interpret;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Timetable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The arithmetic in longs agrees with that in big integers, on both sides of the boundary. */
class EvaluatorTest {
  private static final List<Op> UNARY =
      List.of(Op.NOT, Op.NEGATE, Op.REDUCE_AND, Op.REDUCE_OR, Op.REDUCE_XOR);
  private static final List<Op> SHIFTS =
      List.of(Op.SHIFT_LEFT, Op.SHIFT_RIGHT, Op.SHIFT_RIGHT_SIGNED);
  private static final List<Op> BINARY =
      List.of(
          Op.AND,
          Op.OR,
          Op.XOR,
          Op.ADD,
          Op.SUBTRACT,
          Op.MULTIPLY,
          Op.EQUAL,
          Op.LESS,
          Op.LESS_SIGNED);

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 32, 62, 63, 64, 65, 130})
  void everyOperatorAgrees(int width) {
    Exprs exprs = new Exprs();
    Expr left = exprs.input("left", width);
    Expr right = exprs.input("right", width);
    Expr amount = exprs.input("amount", 7);
    List<Expr> terms = new ArrayList<>();
    UNARY.forEach(op -> terms.add(exprs.unary(op, left)));
    BINARY.forEach(op -> terms.add(exprs.binary(op, left, right)));
    SHIFTS.forEach(op -> terms.add(exprs.binary(op, left, amount)));
    SHIFTS.forEach(op -> terms.add(exprs.binary(op, amount, right)));
    terms.add(exprs.concat(amount, left));
    terms.add(exprs.extract(left, width - 1, width / 2));
    terms.add(exprs.signExtend(left, width + 1));
    terms.add(exprs.select(right, List.of(amount, exprs.not(amount)), exprs.zero(7)));
    Timetable empty =
        new Timetable(List.of(), true, List.of(), List.of(), List.of(), List.of(), List.of());
    FlatDesign design =
        new FlatDesign(
            "terms",
            Span.NONE,
            exprs,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            exprs.bool(false),
            Map.of(),
            Map.of(),
            empty);
    Evaluator evaluator = new Evaluator(design, new State(design), Unspecified.PATTERN);
    Random random = new Random(width);

    for (int round = 0; round < 100; round++) {
      Map<Expr, BigInteger> inputs =
          Map.of(left, draw(width, random), right, draw(width, random), amount, draw(7, random));
      evaluator.listenTo(inputs::get);
      for (Expr term : terms) {
        assertThat(evaluator.value(term))
            .as("%s of %s", term, inputs)
            .isEqualTo(slowly(term, inputs));
      }
    }
  }

  private static BigInteger draw(int width, Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> BitVectors.ones(width);
      case 1 -> new BigInteger(1, random);
      default -> new BigInteger(width, random);
    };
  }

  private static BigInteger slowly(Expr expr, Map<Expr, BigInteger> inputs) {
    return expr.op() == Op.INPUT
        ? inputs.get(expr)
        : BitVectors.evaluate(expr, operand -> slowly(operand, inputs));
  }
}
