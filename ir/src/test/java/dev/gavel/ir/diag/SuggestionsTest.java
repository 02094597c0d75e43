package dev.gavel.ir.diag;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The notes that follow an unknown name. */
class SuggestionsTest {
  @Test
  void theNearestNameComesFirst() {
    assertThat(Suggestions.insteadOf("secnd", List.of("first", "second")))
        .isEqualTo("did you mean one of `second`, `first`?");
  }

  @Test
  void aLongListIsCutShort() {
    assertThat(Suggestions.insteadOf("r77", List.of("r1", "r2", "r3", "r4", "r5", "r6", "r7")))
        .isEqualTo("did you mean one of `r7`, `r1`, `r2`, `r3`, `r4`, or 2 more?");
  }

  @Test
  void withNoCandidateTheAdviceIsToRemoveTheName() {
    assertThat(Suggestions.insteadOf("any", List.of())).endsWith("remove it");
  }

  @Test
  void onlyTheNearestSlipsAreNear() {
    assertThat(Suggestions.near("cuont", List.of("count", "counter", "mount")))
        .containsExactly("count");
    assertThat(Suggestions.near("Fifo", List.of("FIFOF", "FIFO"))).containsExactly("FIFO");
    assertThat(Suggestions.near("x", List.of("y", "z"))).isEmpty();
  }
}
