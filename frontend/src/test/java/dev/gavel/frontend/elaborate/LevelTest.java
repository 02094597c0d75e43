package dev.gavel.frontend.elaborate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.frontend.eval.Undefined;
import dev.gavel.ir.source.Span;
import org.junit.jupiter.api.Test;

/** How the levels of the inlined hierarchy make instance names. */
class LevelTest {
  private static Level at(String... path) {
    Level level = Level.top(Span.NONE, Undefined.VALUE, Undefined.VALUE);
    for (String name : path) {
      level = level.below(name, Span.NONE, RuleScope.TOP);
    }
    return level;
  }

  @Test
  void levelsJoinWithUnderscores() {
    assertThat(at("cache", "ways", "3", "tags").instanceName()).isEqualTo("cache_ways_3_tags");
  }

  @Test
  void hiddenLevelsAddNothing() {
    assertThat(at("cache", "_inner", "_", "tags").instanceName()).isEqualTo("cache_tags");
    assertThat(at("cache", "tags").hidden().instanceName()).isEqualTo("cache");
  }

  @Test
  void anInstanceAlwaysHasALegalName() {
    assertThat(at("_spare", "_inner").instanceName()).isEqualTo("_spare");
    assertThat(at("_").instanceName()).isEqualTo("_unnamed_");
    assertThat(at("_", "0").instanceName()).isEqualTo("_element_0");
    assertThat(at("odd@name").instanceName()).isEqualTo("oddname");
  }
}
