package dev.gavel.frontend.boundary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Settling clashes between flattened names. */
class UniqueNamesTest {
  private static List<String> claimAll(List<String> wanted) {
    return wanted.stream().map(new UniqueNames()::claim).toList();
  }

  @Test
  void suffixesSkipNamesThatAreTaken() {
    assertThat(claimAll(List.of("q", "q_1", "q", "q", "q_2")))
        .containsExactly("q", "q_1", "q_2", "q_3", "q_2_1");
  }

  @Provide
  Arbitrary<List<String>> clashingNames() {
    return Arbitraries.of("a", "a_1", "a_2", "a_1_1", "b").list().ofMaxSize(30);
  }

  @Property(seed = "17", tries = 200)
  void noNameIsGivenTwice(@ForAll("clashingNames") List<String> wanted) {
    assertThat(claimAll(wanted)).doesNotHaveDuplicates();
  }
}
