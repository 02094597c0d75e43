package dev.gavel.ir.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long numbers are read by halves, to the same value. */
class NumeralsTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 8, 10, 16})
  void aLongNumberKeepsItsValue(int radix) {
    BigInteger value =
        new BigInteger(9_001, new Random(radix)).shiftLeft(9_000).add(BigInteger.TEN);
    assertThat(Numerals.value("00" + value.toString(radix), radix)).isEqualTo(value);
  }
}
