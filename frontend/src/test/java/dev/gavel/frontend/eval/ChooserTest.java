package dev.gavel.frontend.eval;

import static dev.gavel.frontend.eval.Bench.integer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class ChooserTest {
  private final Bench bench = new Bench();
  private final Evaluator evaluator = bench.evaluator;
  private final Chooser chooser = evaluator.chooser();
  private final Exprs exprs = bench.exprs;
  private final Expr c = bench.flag("c");
  private final BitsValue x = bench.input("x", 8);
  private final BitsValue y = bench.input("y", 8);

  @Test
  void structsAreChosenFieldByFieldAndSharedFieldsNotAtAll() {
    Value chosen = chooser.choose(c, new StructValue(x, x), new StructValue(y, x));

    assertThat(evaluator.bits(evaluator.field(chosen, 0), 8))
        .isEqualTo(exprs.mux(c, x.expr(), y.expr()));
    assertThat(evaluator.field(chosen, 1)).isSameAs(x);
  }

  @Test
  void aPayloadThatOnlyOneArmHasNeedsNoMultiplexer() {
    UnionShape maybe =
        evaluator.shape(bench.union("Maybe", PreludeTypes.VOID, PreludeTypes.bit(Types.number(8))));
    Value valid = new UnionValue.Known(maybe, 1, x);
    Value invalid = new UnionValue.Known(maybe, 0, StructValue.UNIT);

    UnionValue chosen = (UnionValue) chooser.choose(c, valid, invalid);

    assertThat(chosen.tag()).isEqualTo(c);
    assertThat(evaluator.bits(Objects.requireNonNull(chosen.payload(1)), 8)).isEqualTo(x.expr());
  }

  @Test
  void onlyTheChosenArmMustBeReadyWhenAggressive() {
    Expr ready = bench.flag("ready");
    Thunk chosen = chooser.chooseLazily(c, bench.guarded(ready, x), y);

    assertThat(bench.conditionOf(() -> evaluator.force(chosen), true))
        .isEqualTo(exprs.or(exprs.not(c), ready));
    assertThat(bench.conditionOf(() -> evaluator.force(chosen), false)).isEqualTo(ready);
  }

  @Test
  void everyArmMustBeReadyWhenAMethodArgumentChooses() {
    Expr ready = bench.flag("ready");
    Thunk chosen = chooser.chooseLazily(exprs.argument("put_x", 1), bench.guarded(ready, x), y);

    assertThat(bench.conditionOf(() -> evaluator.force(chosen), true)).isEqualTo(ready);
  }

  @Test
  void aConditionOfBothArmsIsNotConditional() {
    Expr ready = bench.flag("ready");
    Thunk chosen = chooser.chooseLazily(c, bench.guarded(ready, x), bench.guarded(ready, y));

    assertThat(bench.conditionOf(() -> evaluator.force(chosen), true)).isEqualTo(ready);
  }

  @Test
  void countingWithAnIntegerDoesNotDoubleAtEachChoice() {
    Value count = integer(0);
    for (int i = 0; i < 40; i++) {
      count =
          chooser.choose(
              bench.flag("c" + i), bench.call("primIntegerAdd", count, integer(1)), count);
    }

    Expr bits = evaluator.bits(bench.call("primIntegerToBit", Bench.size(6), count), 6);

    assertThat(valueWithAllInputsSet(bits, new HashMap<>())).isEqualTo(40);
  }

  @Test
  void aVariableAssignedInOneArmFailsOnlyWhenUsed() {
    Value chosen = chooser.choose(c, x, new Uninitialized("v", Span.NONE));

    assertThatThrownBy(() -> evaluator.bits(chosen, 8)).hasMessageContaining("G0028");
  }

  @Test
  void aChosenIntegerIsNotStatic() {
    Value chosen = chooser.choose(c, integer(1), integer(2));

    assertThatThrownBy(() -> evaluator.integer(chosen)).hasMessageContaining("G0013");
    assertThat(evaluator.integer(chooser.choose(c, integer(1), Undefined.VALUE))).isEqualTo(1);
  }

  @Test
  void choosingBetweenLongArraysTouchesOnlyWhatDiffers() {
    ArrayValue before = ArrayValue.filled(1000, x);

    ArrayValue chosen = (ArrayValue) chooser.choose(c, before.with(777, y), before);

    assertThat(chosen.get(776)).isSameAs(x);
    assertThat(before.get(777)).isSameAs(x);
    assertThat(evaluator.bits(chosen.get(777), 8)).isEqualTo(exprs.mux(c, y.expr(), x.expr()));
  }

  private static BigInteger valueWithAllInputsSet(Expr expr, Map<Expr, BigInteger> known) {
    BigInteger value = expr.op() == Op.INPUT ? BigInteger.ONE : known.get(expr);
    if (value == null) {
      value = BitVectors.evaluate(expr, operand -> valueWithAllInputsSet(operand, known));
      known.put(expr, value);
    }
    return value;
  }
}
