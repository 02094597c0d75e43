package dev.gavel.frontend.bsv;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Outline;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Literals, precedence and the forms of expression that look alike. */
class ExpressionSyntaxTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      a - b - c * d => (- (- a b) (* c d))
      a << 1 + b == c & d => (& (== (<< a (+ 1 b)) c) d)
      a || b && c | d ^ e => (|| a (&& b (| c (^ d e))))
      -a[0] + ~&b => (+ (negate Index[a 0]) (reduceNand b))
      a ? b : c ? d : e => If[a b If[c d e]]
      a || (b &&& c) => (|| a (&& b c))
      x matches tagged V .y &&& y > 1 ? y : 0 => If[Matches[x V y] (> y 1) y 0]
      x == tagged None ? a : ? => If[(== x None) a DontCare[]]
      tagged V {a, b} => (V (primConcat a b))
      tagged V {a: b} => Struct[V true Field[a b]]
      f()(a).g[1:0] => Range[Select[(f a) g] 1 0]
      P#(module)'(a) => Annotated[a (P _m__)]
      P::f(P::C) => (P::f P::C)
      bit[3:0]'(1) => Annotated[1 (Bit 4)]
      8 'h f_f + 'b10 + 1_0 => (+ (+ 255 8 2) 10)
      1_0.5e-1 => 1.05
      "\\x41\\102" => "AB"
      mk(1, reset_by r, clocked_by c) => (primClockedBy c (primResetBy r (mk 1)))
      """)
  void lowers(String source, String expected) throws IOException {
    assertThat(Outline.of(Sources.lastValue(folder, "T x = " + source + ";").body()))
        .isEqualTo(expected);
  }

  @Test
  void masksTheUnknownDigitsOfAPattern() throws IOException {
    Binding value = Sources.lastValue(folder, "T x = y matches 8'h?3 ? 1 : 0;");
    assertThat(Outline.of(value.body())).isEqualTo("If[Matches[y Masked[3 240 8]] 1 0]");
  }
}
