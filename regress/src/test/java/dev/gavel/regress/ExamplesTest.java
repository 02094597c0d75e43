package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The designs in {@code examples} pass their benches, lint silently and reach an iCE40 netlist. */
class ExamplesTest {
  @ParameterizedTest
  @ValueSource(strings = {"Gcd", "Uart", "Processor"})
  void simulatesLintsAndSynthesizes(String design, @TempDir Path folder) throws Exception {
    Workspace work = new Workspace(folder);
    work.copyFrom(Workspace.PROJECT.resolve("examples"));
    String top = "mk" + design;
    work.gavel("-verilog", "-u", design + "Test.bsv").succeeded();

    assertThat(work.simulate("verilator", top + "Test", List.of())).endsWith("PASS");
    work.run(List.of("verilator", "--lint-only", "-Wall", top + "Test.v")).succeeded();
    String script =
        "read_verilog %1$s.v; hierarchy -libdir . -top %1$s; synth_ice40 -json %1$s.json"
            .formatted(top);
    work.run(List.of("yosys", "-q", "-p", script)).succeeded();
    assertThat(work.read(top + ".json")).contains("\"type\": \"SB_LUT4\"", "\"type\": \"SB_DFF");
  }
}
