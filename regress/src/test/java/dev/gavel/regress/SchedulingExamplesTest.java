package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The designs in {@code examples/scheduling} compute the same under every schedule, but faster. */
class SchedulingExamplesTest {
  private static final List<String> REGISTERS =
      List.of("r3 = 37757", "r4 = 8677", "r5 = 780", "r6 = 8677", "r7 = 21320");

  @TempDir Path folder;

  @Test
  void compositionPipelinesTheFourStageProcessor() throws Exception {
    double plain = cycles("FourStage");
    assertThat(cycles("FourStage", "-D", "PIPELINED") / plain).isLessThanOrEqualTo(0.62);
    assertThat(cycles("FourStage", "-D", "TWO_WIDE") / plain).isLessThanOrEqualTo(0.42);
  }

  @Test
  void aSecondCopySpeedsUpTheOneRuleProcessor() throws Exception {
    assertThat(cycles("OneRule", "-D", "TWO_COPIES") / cycles("OneRule")).isLessThanOrEqualTo(0.6);
  }

  @Test
  void anArbiterEndsStarvationOnTheBus() throws Exception {
    assertThat(run("SharedBus")).containsExactly("Display: 100", "Core: 0", "Disk: 0");
    assertThat(run("SharedBus", "--arbiter=round-robin"))
        .containsExactly("Display: 50", "Core: 25", "Disk: 25");
  }

  private double cycles(String processor, String... flags) throws Exception {
    List<String> lines = run(processor, flags);
    assertThat(lines.subList(0, lines.size() - 1)).isEqualTo(REGISTERS);
    return Double.parseDouble(lines.get(lines.size() - 1).replace(" cycles", ""));
  }

  private List<String> run(String design, String... flags) throws Exception {
    Workspace work = new Workspace(Files.createTempDirectory(folder, design));
    work.copyFrom(Workspace.PROJECT.resolve("examples/scheduling"));
    List<String> words = new ArrayList<>(List.of(flags));
    words.addAll(List.of("-verilog", "-u", design + ".bsv"));
    work.gavel(words).succeeded();
    String simulator = System.getProperty("gavel.simulators", "verilator").split(",", -1)[0];
    return work.simulate(simulator, "mk" + design + "Test", List.of());
  }
}
