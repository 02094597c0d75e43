package dev.gavel.frontend.eval.primitive;

import static dev.gavel.frontend.eval.Bench.integer;
import static dev.gavel.frontend.eval.Bench.size;
import static dev.gavel.frontend.eval.Bench.string;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.frontend.eval.Bench;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Undefined;
import dev.gavel.frontend.eval.Uninitialized;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.source.Span;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrimitivesTest {
  private final Bench bench = new Bench();
  private final Evaluator evaluator = bench.evaluator;

  @Property(seed = "1", tries = 200)
  void divisionRoundsDown(
      @ForAll int dividend, @ForAll @IntRange(min = 1, max = 9) int size, @ForAll boolean negated) {
    long divisor = negated ? -size : size;

    assertThat(bench.call("primIntegerDiv", integer(dividend), integer(divisor)))
        .isEqualTo(integer(Math.floorDiv(dividend, divisor)));
    assertThat(bench.call("primIntegerMod", integer(dividend), integer(divisor)))
        .isEqualTo(integer(Math.floorMod(dividend, divisor)));
  }

  @Property(seed = "2", tries = 200)
  void aShownRealReadsBackTheSame(@ForAll long bits) {
    double real = Double.longBitsToDouble(bits);
    double number = Double.isNaN(real) ? 0 : real;

    assertThat(Double.parseDouble(RealPrimitives.show(number))).isEqualTo(number);
  }

  @Test
  void realsTakeAnExponentWhenVeryLargeOrSmall() {
    assertThat(RealPrimitives.show(0.1)).isEqualTo("0.1");
    assertThat(RealPrimitives.show(0.05)).isEqualTo("5.0e-2");
    assertThat(RealPrimitives.show(-9999999)).isEqualTo("-9999999.0");
    assertThat(RealPrimitives.show(12500000)).isEqualTo("1.25e7");
    assertThat(RealPrimitives.show(4e23)).isEqualTo("3.9999999999999997e23");
  }

  @Test
  void literalsMustFitTheirType() {
    assertThat(evaluator.bits(bench.call("primIntegerToBit", size(4), integer(-8)), 4))
        .isEqualTo(bench.exprs.constant(4, 8));
    assertThatThrownBy(() -> bench.call("primIntegerToBit", size(4), integer(16)))
        .hasMessageContaining("T0051");
    assertThatThrownBy(() -> bench.call("primIntegerToInt", size(4), integer(8)))
        .hasMessageContaining("T0051");
    assertThatThrownBy(() -> bench.call("primIntegerToUInt", size(4), integer(-1)))
        .hasMessageContaining("T0051");
  }

  @Test
  void eachCaseOfAChoiceIsStaticToTheFunctionThatGetsIt() {
    Value either = evaluator.chooser().choose(bench.flag("c"), integer(3), integer(4));

    assertThat(bench.call("primForEachCase", either, bench.function("primIsStaticInteger")))
        .isSameAs(evaluator.bool(true));
  }

  @Test
  void aHugePowerIsRefused() {
    assertThatThrownBy(() -> bench.call("primIntegerPow", integer(2), integer(1L << 40)))
        .hasMessageContaining("X0403");
    assertThat(bench.call("primIntegerPow", integer(-1), integer(1L << 40))).isEqualTo(integer(1));
  }

  @Test
  void arithmeticOnAnUndefinedIntegerIsUndefined() {
    assertThat(bench.call("primIntegerAdd", integer(1), Undefined.VALUE)).isSameAs(Undefined.VALUE);
  }

  @Test
  void assignedBitsOfAnUninitializedVectorCanBeRead() {
    Value part = bench.input("part", 2);
    Value blank = new Uninitialized("v", Span.NONE);
    Value half =
        bench.call("primBitReplace", size(4), size(2), blank, integer(2), integer(2), part);

    assertThat(evaluator.bits(bench.call("primBitSlice", size(4), size(2), half, integer(2)), 2))
        .isEqualTo(evaluator.bits(part, 2));
    assertThatThrownBy(() -> evaluator.bits(half, 4)).hasMessageContaining("G0028");
  }

  @Test
  void aFileLeftOpenIsWrittenAndReadsBack(@TempDir Path directory) {
    Bench writing = new Bench(directory);
    Value out = writing.call("primFileOpen", string("notes"), string("w"));
    writing.call("primFileWrite", out, string("one\ntwo"));
    writing.evaluator.close();

    Bench reading = new Bench(directory);
    Value in = reading.call("primFileOpen", string("notes"), string("r"));
    assertThat(reading.call("primFileReadLine", in)).isEqualTo(string("one"));
    assertThat(reading.call("primFileReadChar", in)).isEqualTo(integer('t'));
    reading.call("primFileClose", in);
    assertThatThrownBy(() -> reading.call("primFileReadLine", in)).hasMessageContaining("S0085");
    assertThatThrownBy(() -> reading.call("primFileOpen", string("absent"), string("r")))
        .hasMessageContaining("S0031");
  }
}
