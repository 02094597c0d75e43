package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The examples of Nikhil's <i>Formal Specification of BSV's Elaboration and Dynamic Semantics</i>,
 * A1 to A6, in both modes of the interpreter.
 */
class SemanticsTest {
  private static final int CYCLES = 101;

  @TempDir Path folder;

  @BeforeEach
  void copyDesigns() throws IOException {
    new Workspace(folder).copyFrom(Workspace.PROJECT.resolve("regress/interpreter"));
  }

  @Test
  void a1FindsTheGreatestCommonDivisor() {
    Story story = run("Euclid.bsv", "mkMain", "init,finish,gcd.swap,gcd.subtract");

    assertThat(story.firings())
        .containsExactly(
            "init",
            "gcd_swap",
            "gcd_subtract",
            "gcd_swap",
            "gcd_subtract",
            "gcd_subtract",
            "finish",
            "");
    assertThat(story.lines(0, "waits")).hasSize(3).allMatch(line -> line.contains(": conflict: "));
    assertThat(story.lines(1, "state")).containsExactly("gcd_x: 24 -> 16", "gcd_y: 16 -> 24");
    assertThat(story.lines(7, "waits")).hasSize(4).allMatch(line -> line.contains(": guard: "));
    assertThat(story.printed()).containsExactly("6: 8");
    assertThat(story.last("state", "gcd_x", "gcd_y", "gcd_busy")).isEqualTo("2 8 0 False");
  }

  @Test
  void a2APipelineFifoThatIsDrainedFirstRunsAtFullRate() {
    Story story = run("OneSlot.bsv", "mkPipeline", "drain,feed");

    assertThat(story.firings())
        .isEqualTo(each(CYCLES, cycle -> cycle == 0 ? "feed" : "drain feed"));
    assertThat(story.printed()).isEqualTo(each(100, n -> (n + 1) + ": " + n));
    assertThat(story.last("x", "f_full", "f_data")).isEqualTo("101 True 100");
  }

  @Test
  void a3APipelineFifoThatIsFedFirstRunsAtHalfRate() {
    Story story = run("OneSlot.bsv", "mkPipeline", "feed,drain");

    assertAlternates(story);
    assertThat(story.lines(0, "waits").get(0)).startsWith("drain: conflict: ");
    assertThat(story.lines(1, "waits").get(0)).startsWith("feed: implicit condition: ");
  }

  @Test
  void a4ABypassFifoThatIsFedFirstRunsAtFullRate() {
    Story story = run("OneSlot.bsv", "mkBypass", "feed,drain");

    assertThat(story.firings()).isEqualTo(each(CYCLES, cycle -> "feed drain"));
    assertThat(story.printed()).isEqualTo(each(CYCLES, n -> n + ": " + n));
    assertThat(story.last("x", "f_data")).isEqualTo("101 100");
    assertThat(story.log()).doesNotContain("f_full:");
  }

  @Test
  void a5ABypassFifoThatIsDrainedFirstRunsAtHalfRate() {
    Story story = run("OneSlot.bsv", "mkBypass", "drain,feed");

    assertAlternates(story);
    assertThat(story.lines(1, "waits").get(0)).startsWith("feed: conflict: ");
  }

  @Test
  void a6ARingOfBothFiresTogetherInOneOrderOnly() {
    assertThat(run("OneSlot.bsv", "mkRing", "drain,feed").firings())
        .isEqualTo(each(CYCLES, cycle -> cycle == 0 ? "feed" : "drain feed"));
    assertThat(run("OneSlot.bsv", "mkRing", "feed,drain").firings())
        .isEqualTo(each(CYCLES, cycle -> cycle % 2 == 0 ? "feed" : "drain"));
  }

  @Test
  void theCompilerChoosesTheOrdersThatRunAtFullRate() {
    Workspace work = new Workspace(folder);
    for (String top : List.of("mkPipeline", "mkBypass", "mkRing")) {
      Story story = Story.of(work, "OneSlot.bsv", top, "--cycles", "3");
      assertThat(story.firings().get(2))
          .isEqualTo(top.equals("mkBypass") ? "feed drain" : "drain feed");
    }
  }

  private static void assertAlternates(Story story) {
    assertThat(story.firings()).isEqualTo(each(CYCLES, cycle -> cycle % 2 == 0 ? "feed" : "drain"));
    assertThat(story.printed()).isEqualTo(each(50, n -> (2 * n + 1) + ": " + n));
    assertThat(story.last("x", "f_full", "f_data")).isEqualTo("51 True 50");
  }

  private static List<String> each(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).toList();
  }

  private Story run(String file, String top, String order) {
    Workspace work = new Workspace(folder);
    List<String> words =
        new ArrayList<>(List.of(file, top, "--order", order, "--cycles=" + CYCLES));
    Story story = Story.of(work, words.toArray(String[]::new));
    words.add("--strict");
    assertThat(Story.of(work, words.toArray(String[]::new)).firings()).isEqualTo(story.firings());
    return story;
  }
}
