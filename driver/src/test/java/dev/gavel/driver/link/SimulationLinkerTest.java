package dev.gavel.driver.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.ir.diag.CompileError;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Linking with both simulators, in folders whose names a shell would misread. */
class SimulationLinkerTest {
  private static final String TOP =
      """
      module mkTop(input CLK, input RST_N);
        wire [7:0] count, next;
        RegN #(8, `START) r(.CLK(CLK), .RST(RST_N), .EN(1'b1), .D_IN(next), .Q_OUT(count));
        mkNext child(count, next);
        always @(negedge CLK) begin
          if (count == 8'd9) $finish(0);
          $display("%m %0d %0d", $time, count);
        end
      endmodule
      """;

  @TempDir private Path root;
  private Path folder;

  @BeforeEach
  void writeDesign() throws Exception {
    folder = Files.createDirectory(root.resolve("it's a \"$folder\""));
    Files.writeString(folder.resolve("mkTop.v"), TOP);
    Files.writeString(
        Files.createDirectory(folder.resolve("more files")).resolve("mkNext.v"),
        "module mkNext(input [7:0] x, output [7:0] y); assign y = x + 8'd1; endmodule\n");
  }

  @ParameterizedTest
  @EnumSource(Simulator.class)
  void harnessesAgreeOnTimingAndPlusargs(Simulator simulator) throws Exception {
    link(simulator, "mkTop", "my sim", "mkTop.v");

    assertThat(run()).containsExactly("main.top 5 7", "main.top 15 8");
    assertThat(run("+bsccycle"))
        .filteredOn(line -> line.startsWith("cycle"))
        .startsWith("cycle 0", "cycle 1");
    run("+bscvcd=waves.vcd");
    assertThat(folder.resolve("waves.vcd")).content().contains("count", "#10");
  }

  @Test
  void findsTheTopModuleByItself() throws Exception {
    link(Simulator.ICARUS, "mkTop", "my sim");

    assertThat(run()).hasSize(2);
  }

  @Test
  void aFailedLinkLeavesNoStaleSimulation() throws Exception {
    link(Simulator.ICARUS, "mkTop", "my sim");
    Files.delete(folder.resolve("more files/mkNext.v"));

    refuses("mkNext", "mkTop", "my sim");
    assertThat(folder.resolve("my sim")).doesNotExist();
  }

  @Test
  void wrongRequestsAreExplained() {
    refuses("cannot find `mkOther.v`", "mkOther", "sim");
    refuses("not a Verilog identifier", "mk Top", "sim");
    refuses("no such file", "mkTop", "sim", "missing.v");
    refuses("not named as Verilog", "mkTop", "sim", "notes.txt");
    refuses("its folder is missing", "mkTop", "nowhere/sim");
    refuses("a folder", "mkTop", "more files");
    refuses("would replace", "mkTop", "mkTop.v");
    refuses("would replace", "mkTop", "more files/mkNext.v");
    assertThat(folder.resolve("mkTop.v")).hasContent(TOP);
  }

  private void refuses(String message, String top, String output, String... files) {
    assertThatThrownBy(() -> link(Simulator.ICARUS, top, output, files))
        .isInstanceOf(CompileError.class)
        .hasMessageContaining(message);
  }

  private void link(Simulator simulator, String top, String output, String... files) {
    SimulationLinker.link(
        new LinkOptions(
            simulator,
            top,
            Path.of(output),
            Stream.of(files).map(Path::of).toList(),
            List.of(Path.of("more files")),
            List.of("START=8'd7"),
            List.of(),
            NativeFlags.NONE,
            folder));
  }

  private List<String> run(String... plusargs) throws Exception {
    List<String> command = new ArrayList<>(List.of(folder.resolve("my sim").toString()));
    command.addAll(List.of(plusargs));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().toList();
  }
}
