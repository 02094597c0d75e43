package dev.gavel.ir.currency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import java.util.List;
import org.junit.jupiter.api.Test;

class CurrencyTest {
  private final Exprs exprs = new Exprs();
  private final Currency currency = new Currency(exprs);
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
    currency.call(write, first, List.of(x));
    currency.call(write, second, List.of(y));
    assertThat(currency.enable(write)).isEqualTo(exprs.or(first, second));
    assertThat(currency.argument(write, 0, 8)).isEqualTo(exprs.mux(second, y, x));
  }

  @Test
  void equalArgumentsNeedNoMultiplexer() {
    currency.call(write, first, List.of(x));
    currency.call(write, second, List.of(x));
    assertThat(currency.argument(write, 0, 8)).isEqualTo(x);
  }
}
