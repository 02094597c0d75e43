package dev.gavel.frontend.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.frontend.core.Binding;
import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
  private static final Variable X = new Variable(1, "x");
  private static final Variable Y = new Variable(2, "y");
  private static final Core DIVIDE = new Core.Primitive("primIntegerDiv", 0, 2);

  private final Bench bench = new Bench();
  private final Evaluator evaluator = bench.evaluator;

  @Test
  void aThunkRunsOnceButAlwaysBringsItsCondition() {
    Expr ready = bench.flag("ready");
    AtomicInteger runs = new AtomicInteger();
    Thunk thunk =
        evaluator.defer(
            () -> {
              evaluator.require(ready);
              return Bench.integer(runs.incrementAndGet());
            });

    assertThat(bench.conditionOf(() -> evaluator.force(thunk), true)).isEqualTo(ready);
    assertThat(bench.conditionOf(() -> evaluator.force(thunk), true)).isEqualTo(ready);
    assertThat(runs).hasValue(1);
  }

  @Test
  void anUnusedArgumentIsNotEvaluated() {
    Core first = new Core.Lambda(List.of(X, Y), new Core.Local(X));

    assertThat(integerOf(call(first, number(7), call(DIVIDE, number(1), number(0))))).isEqualTo(7);
  }

  @Test
  void argumentsMayBeGivenAFewAtATime() {
    Thunk twelveOver = evaluator.closed(call(DIVIDE, number(12)));

    assertThat(evaluator.integer(evaluator.apply(twelveOver, Bench.integer(4)))).isEqualTo(3);
  }

  @Test
  void typesArePassedAndReduced() {
    Type.Var n = new Type.Var("n", 0, Kind.Base.NUMERIC);
    Core twice =
        new Core.TypeLambda(List.of(n), new Core.ValueOf(TypeFunction.ADD.apply(n, n), Span.NONE));

    assertThat(integerOf(new Core.TypeApply(twice, List.of(Types.number(21))))).isEqualTo(42);
  }

  @Test
  void aValueThatNeedsItselfIsAnError() {
    Core half = call(DIVIDE, new Core.Local(X), number(2));
    Core knot = new Core.LetRec(List.of(new Binding(X, half, Span.NONE)), new Core.Local(X));

    assertThatThrownBy(() -> integerOf(knot)).hasMessageContaining("X0401");
  }

  @Test
  void endlessRecursionFails() {
    Core spin = new Core.Global(QualifiedName.prelude("spin"), Span.NONE);
    bench.define("spin", new Core.Lambda(List.of(X), call(spin, new Core.Local(X))));

    assertThatThrownBy(() -> integerOf(call(spin, number(0)))).hasMessageContaining("G0024");
  }

  @Test
  void aFaultIsBlamedOnWhereItsThunkWasMade() {
    Span made = new Span("Top.bsv", 3, 1, 1);
    evaluator.moveTo(made);
    Thunk quotient =
        evaluator.applyLazily(evaluator.closed(DIVIDE), Bench.integer(1), Bench.integer(0));
    evaluator.moveTo(new Span("Top.bsv", 9, 1, 1));

    assertThatThrownBy(() -> evaluator.force(quotient))
        .isInstanceOfSatisfying(
            CompileError.class, error -> assertThat(error.diagnostic().span()).isEqualTo(made));
  }

  private BigInteger integerOf(Core core) {
    return evaluator.integer(evaluator.closed(core));
  }

  private static Core number(long value) {
    return new Core.IntegerLiteral(BigInteger.valueOf(value), Span.NONE);
  }

  private static Core call(Core function, Core... arguments) {
    return new Core.Apply(function, List.of(arguments), Span.NONE);
  }
}
