package dev.gavel.driver.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.diag.Severity;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EncodingTest {
  private record Box(Object content) {}

  /** Stands for a value that is costly to decode: it cannot be decoded at all. */
  private record Unreadable(int value) {
    Unreadable {
      if (value < 0) {
        throw new IllegalArgumentException();
      }
    }

    @Override
    public int value() {
      return -1;
    }
  }

  private static Object roundTrip(Object content) {
    return Decoder.decode(Encoder.encode(new Box(content)), Box.class).content();
  }

  @Test
  void everyKindOfPlainDataSurvives() {
    List<Object> values =
        List.of(
            true,
            -1,
            Long.MIN_VALUE,
            -0.0,
            '\u00e9',
            "na\u00efve \ud83d\ude00",
            BigInteger.TWO.pow(200).negate(),
            Severity.WARNING,
            Set.of(3),
            Map.of(new Box("key"), List.of()),
            new Box(null));

    assertThat(roundTrip(values)).isEqualTo(values);
  }

  @Test
  void mapsKeepTheirOrderAndDecodeOnlyWhatIsAskedFor() {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("z", new Unreadable(1));
    map.put("a", "fine");

    Map<?, ?> decoded = (Map<?, ?>) roundTrip(map);

    assertThat(List.copyOf(decoded.keySet())).isEqualTo(List.of("z", "a"));
    assertThat(decoded.get("a")).isEqualTo("fine");
    assertThatThrownBy(() -> decoded.get("z")).isInstanceOf(InternalCompilerError.class);
  }

  @Test
  void sharingKeepsAnExponentialTreeSmall() {
    Object tree = "leaf";
    for (int depth = 0; depth < 60; depth++) {
      tree = Collections.nCopies(2, tree);
    }

    assertThat(Encoder.encode(new Box(tree)).length).isLessThan(1000);
  }

  @Test
  void whatIsNotPlainDataIsRefused() {
    assertThatThrownBy(() -> roundTrip(new StringBuilder())).hasMessageContaining("StringBuilder");
  }
}
