package dev.gavel.frontend.infer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.frontend.solve.Unifier;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Type;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tests that old work is left alone until what it waits for is solved. */
class AgendaTest {
  private final Unifier unifier = new Unifier();
  private final Type.Meta first = unifier.fresh(Kind.Base.VALUE);
  private final Type.Meta second = unifier.fresh(Kind.Base.VALUE);
  private final Agenda<String> agenda = new Agenda<>();

  @Test
  void takesOnlyRecentItemsInOrder() {
    agenda.add("old", 0, List.of());
    agenda.add("new", 5, List.of());
    agenda.add("newer", 6, List.of());

    assertThat(agenda.takeSince(5)).containsExactly("new", "newer");
    assertThat(agenda.takeSince(0)).containsExactly("old");
  }

  @Test
  void wakesAnItemOnceHoweverManyOfItsVariablesAreSolved() {
    agenda.add("both", 0, List.of(first, second));
    agenda.add("neither", 1, List.of());

    assertThat(agenda.wake(first, 9)).isTrue();
    assertThat(agenda.wake(second, 9)).isFalse();
    assertThat(agenda.takeSince(9)).containsExactly("both");
    assertThat(agenda.takeSince(0)).containsExactly("neither");
  }

  @Test
  void doesNotWakeWhatWasTaken() {
    agenda.add("done", 0, List.of(first));
    assertThat(agenda.takeSince(0)).containsExactly("done");

    assertThat(agenda.wake(first, 1)).isFalse();
    assertThat(agenda.takeSince(0)).isEmpty();
  }
}
