package dev.gavel.ir.currency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.expr.Rewriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CurrencyTest {
  private final Exprs exprs = new Exprs();
  private final Currency currency = new Currency(exprs, (one, other) -> one > 1 && other > 1);
  private final Currency.Terminal write = new Currency.Terminal(new MethodRef("r", "_write"), 0);
  private final Expr first = exprs.input("first", 1);
  private final Expr second = exprs.input("second", 1);
  private final Expr x = exprs.input("x", 8);
  private final Expr y = exprs.input("y", 8);

  @Test
  void anUncalledMethodIsDisabledAndUndefined() {
    assertThat(currency.enable(write).isFalse()).isTrue();
    assertThat(currency.argument(write, 0, 8)).isEqualTo(exprs.dontCare(8));
  }

  @Test
  void theLastCallWins() {
    currency.call(write, 0, first, List.of(x));
    currency.call(write, 1, second, List.of(y));
    assertThat(currency.enable(write)).isEqualTo(exprs.or(first, second));
    assertThat(currency.argument(write, 0, 8)).isEqualTo(exprs.mux(second, y, x));
  }

  @Test
  void equalArgumentsNeedNoMultiplexer() {
    currency.call(write, 0, first, List.of(x));
    currency.call(write, 1, second, List.of(x));
    assertThat(currency.argument(write, 0, 8)).isEqualTo(x);
  }

  @Test
  void exclusiveCallsAreOneHotAndOverrideEarlierOnes() {
    Expr state = exprs.input("state", 3);
    currency.call(write, 0, first, List.of(exprs.constant(8, 99)));
    for (int caller = 2; caller < 7; caller++) {
      currency.call(
          write,
          caller,
          exprs.hasValue(state, caller),
          List.of(
              exprs.binary(Op.ADD, exprs.resize(state, 8), exprs.constant(8, 10 * (caller % 4)))));
    }
    Expr argument = currency.argument(write, 0, 8);

    assertThat(argument.operand(1).op()).isEqualTo(Op.OR);
    List<Integer> values = new ArrayList<>();
    for (int value = 0; value < 8; value++) {
      Expr known = exprs.constant(3, value);
      values.add(
          new Rewriter(exprs, expr -> expr.equals(state) ? known : expr)
              .rewrite(argument)
              .value()
              .intValue());
    }
    assertThat(values).containsExactly(99, 99, 22, 33, 4, 15, 26, 99);
  }
}
