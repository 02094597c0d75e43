package dev.gavel.frontend.elaborate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** How the levels of the inlined hierarchy make instance names. */
class InstancePathTest {
  /** A step that starts with # is the iteration of a loop. */
  private static String nameAt(String... steps) {
    InstancePath path = InstancePath.TOP;
    for (String step : steps) {
      path = step.startsWith("#") ? path.inIteration(step.substring(1)) : path.below(step);
    }
    return path.instanceName();
  }

  @Test
  void levelsJoinWithUnderscores() {
    assertThat(nameAt("cache", "ways", "3", "tags")).isEqualTo("cache_ways_3_tags");
  }

  @Test
  void hiddenLevelsAddNothing() {
    assertThat(nameAt("cache", "_inner", "_", "tags")).isEqualTo("cache_tags");
  }

  @Test
  void iterationsFollowTheNextName() {
    assertThat(nameAt("grid", "#1", "#0", "_", "cell", "state")).isEqualTo("grid_cell_1_0_state");
  }

  @Test
  void anIndexTakesThePlaceOfIterations() {
    assertThat(nameAt("#0", "row_7", "state")).isEqualTo("row_7_state");
  }

  @Test
  void anInstanceAlwaysHasALegalName() {
    assertThat(nameAt("_spare")).isEqualTo("_unnamed_");
    assertThat(nameAt("_", "2", "state")).isEqualTo("state_2");
    assertThat(nameAt("odd@name")).isEqualTo("oddname");
  }
}
