package dev.gavel.verify.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected texts are those of Icarus Verilog. */
class FormatterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          %d    |  8 |     7 | false | [  7]
          %d    |  8 |   249 | true  | [  -7]
          %0d   | 16 |     7 | false | [7]
          %05d  |  8 |   249 | true  | [-0007]
          %-4d  |  8 |     7 | false | [7   ]
          %h    | 10 |    26 | false | [01a]
          %0h   | 10 |    26 | false | [1a]
          %5h   | 10 |    26 | false | [  01a]
          %05X  | 10 |    26 | false | [0001a]
          %b    |  4 |     2 | false | [0010]
          %o    |  7 |     9 | false | [011]
          %c    | 16 |   321 | false | [A]
          %s    | 32 | 16706 | false | [  AB]
          %0s   | 32 | 16706 | false | [AB]
          %t    | 64 |     5 | false | [                   5]
          """)
  void bits(String format, int width, long value, boolean isSigned, String expected) {
    Datum bits = Datum.Bits.known(width, BigInteger.valueOf(value), isSigned);

    assertThat(write(new Datum.Text("[" + format + "]"), bits)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "%f, 1.5, 1.500000",
    "%.1f, -0.25, -0.2",
    "%e, 1234.5, 1.234500e+03",
    "%g, 100000, 100000",
    "%g, 1000000, 1e+06",
    "%g, 0.00125, 0.00125",
    "%0d, 2.5, 3"
  })
  void reals(String format, double value, String expected) {
    assertThat(write(new Datum.Text(format), new Datum.Real(value))).isEqualTo(expected);
  }

  @Test
  void unknownBitsShowByTheDigit() {
    Datum bits = new Datum.Bits(12, BigInteger.ONE, BigInteger.valueOf(0xf10), false);

    assertThat(write(new Datum.Text("%h %0d"), bits, bits)).isEqualTo("xX1 X");
  }

  @Test
  void aStringIsAFormatUnlessASpecifierTakesIt() {
    Datum three = Datum.Bits.known(4, BigInteger.valueOf(3), false);
    List<Datum> arguments =
        List.of(
            new Datum.Text("%s %m é 100%% "), new Datum.Text("%d"), three, new Datum.Text("%h"));

    assertThat(Formatter.print("$displayb", arguments, "top"))
        .isEqualTo("%d top é 100% 0011<%h>\n");
  }

  @Test
  void randomNumbersFollowTheStandard() {
    RandomNumbers random = new RandomNumbers();

    assertThat(List.of(random.next(), random.next(), random.next()))
        .containsExactly(0x12153524, 0xc0895e81, 0x8484d609);
  }

  private static String write(Datum... arguments) {
    return Formatter.print("$write", List.of(arguments), "");
  }
}
