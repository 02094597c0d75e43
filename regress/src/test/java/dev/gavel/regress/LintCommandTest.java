package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code gavel lint} and {@code gavel widths} as a user calls them, and the check of imports. */
class LintCommandTest {
  private static final String CUTS =
      """
      // Größe
      `define LOW(word) \\
        word[3:0]
      module Cuts(input [7:0] a, output [2:0] y, output [15:0] text);
        assign text = "é";
        wire [3:0] fine = `LOW(a); assign y = fine;
      endmodule
      """;

  @TempDir private Path folder;

  private Workspace work() {
    return new Workspace(folder);
  }

  @Test
  void aFindingIsPlacedWhereItIsWrittenAndCanBeWaived() throws Exception {
    work().write("Cuts.v", CUTS);

    Workspace.Outcome outcome = work().gavel("lint", "Cuts.v");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.log()).startsWith("Cuts.v:6:37: warning[ASGN]");
    assertThat(work().gavel("lint", "--waive", "ASGN", "Cuts.v").succeeded().log()).isEmpty();
    assertThat(work().gavel("lint", "--waive", "ASSIGN", "Cuts.v").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, LF",
    "UTF-8, false, CRLF",
    "UTF-8, false, CR",
    "UTF-16LE, true, CRLF",
    "UTF-16BE, true, LF",
    "UTF-16LE, false, LF",
    "windows-1252, false, CRLF"
  })
  void everyFormOfAFileGivesTheSame(String encoding, boolean marked, String ending)
      throws Exception {
    String name = "my rtl/Cuts.v";
    work().write(name, CUTS);
    List<String> clean =
        List.of(work().gavel("lint", name).log(), work().gavel("widths", name).log());
    String text =
        CUTS.stripTrailing().replace("\n", ending.replace("CR", "\r").replace("LF", "\n"));
    Files.writeString(
        folder.resolve(name), (marked ? "\ufeff" : "") + text, Charset.forName(encoding));

    assertThat(List.of(work().gavel("lint", name).log(), work().gavel("widths", name).log()))
        .isEqualTo(clean);
  }

  @Test
  void aDirectiveInACommentOrStringIsText() throws Exception {
    work()
        .write(
            "m.v",
            "// `include \"none\"\n/* `ifdef X */ module m;\n\tinitial $display(\"`x // y\");\nendmodule");
    work().gavel("lint", "m.v").succeeded();
  }

  @Test
  void macrosComeFromEarlierFilesFromIncludesAndFromTheCommandLine() throws Exception {
    work().write("sizes.vh", "`define A 1\n");
    work().write("include/more.vh", "`define B 2\n");
    work()
        .write(
            "m.v",
            "`include \"more.vh\"\nmodule m(output [`A + `B + `C:0] y); assign y = 8'd0; endmodule\n");

    work().gavel("lint", "-I", "include", "-D", "C=4", "sizes.vh", "m.v").succeeded();
    assertThat(work().gavel("lint", "-I", "include", "-D", "C=4", "m.v").log())
        .contains("`A` is not defined");
  }

  @ParameterizedTest
  @CsvSource({
    "--max-nesting, 5",
    "--max-macro-depth, 1",
    "--max-include-depth, 1",
    "--max-expansion, 100"
  })
  void aLimitNamesThePlaceAndItsFlag(String flag, String low) throws Exception {
    work().write("inner.vh", "`define ONE ((((((1))))))\n");
    work().write("outer.vh", "`include \"inner.vh\"\n`define VALUE `ONE\n");
    work()
        .write("m.v", "`include \"outer.vh\"\nmodule m(output y); assign y = `VALUE; endmodule\n");

    work().gavel("lint", "m.v").succeeded();
    assertThat(work().gavel("lint", flag, low, "m.v").log())
        .containsPattern("^\\S+:\\d+:\\d+: error\\[LIMIT\\]: .*" + flag);
  }

  @Test
  void textThatDoublesOrNestsWithoutEndIsRefused() throws Exception {
    StringBuilder doubling = new StringBuilder("`define M0\n");
    for (int i = 1; i < 60; i++) {
      doubling.append("`define M%d `M%d `M%<d\n".formatted(i, i - 1));
    }
    work().write("wide.v", doubling + "`M59\n");
    work().write("deep.v", "module m; wire y = " + "({".repeat(100_000));

    assertThat(work().gavel("lint", "wide.v", "deep.v").log())
        .contains("--max-expansion", "--max-nesting");
  }

  @Test
  void widthsShowsOneLine() throws Exception {
    work().write("Cuts.v", CUTS);
    assertThat(work().gavel("widths", "Cuts.v:5").succeeded().log())
        .isEqualTo("Cuts.v:5:10: assigned to 16 bits\n  \"é\" : 16 -> 16  unsigned; as written\n");
  }

  @Test
  void aParameterCanBeSet() throws Exception {
    work()
        .write(
            "m.v",
            "module m #(parameter W = 2) (input [W-1:0] d, output q);\nassign q = d[1]\n  ^ |d;\nendmodule\n");

    assertThat(work().gavel("lint", "-G", "W=1", "m.v").log()).contains("warning[OOB]");
    assertThat(work().gavel("widths", "-GW=7", "m.v:3").succeeded().log()).contains("d : 7 -> 7");
    assertThat(work().gavel("lint", "-G", "X=1", "m.v").status()).isEqualTo(2);
    assertThat(work().gavel("lint", "-G", "W=8'hff", "m.v").status()).isEqualTo(2);
  }

  @Test
  void allParametersSaysWhatItProvedAndForWhat() throws Exception {
    work()
        .write(
            "m.v",
            "module m #(parameter W = 2) (input [W-1:0] d, output q); assign q = d[1]; endmodule\n");

    work().gavel("lint", "m.v").succeeded();
    assertThat(work().gavel("lint", "--all-parameters", "m.v").log())
        .containsSubsequence("warning[OOB]", "W = 1 in `m`", "m: 2 proved, 1 refuted, for W >= 1");
  }

  @Test
  void callsOfCAreReadBack() throws Exception {
    work()
        .write(
            "Calls.bsv",
            """
            import "BDPI" function Bit#(100) scramble(Bit#(8) seed, String name);
            (* synthesize *)
            module mkCalls();
               Reg#(Bit#(8)) seed <- mkReg(0);
               rule show; $display(scramble(seed, "x")); endrule
            endmodule
            """);
    work().gavel("-verilog", "-use-dpi", "Calls.bsv").succeeded();
    work().gavel("lint", "mkCalls.v").succeeded();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [W-1:0] Q    | [W:0] Q          | `Q` has 9 bits, not 8
          output       | input            | `Q` is not an output
          ] Q          | ] OUT            | there is no port `Q`
          parameter W  | localparam W     | there is no parameter `W`
          input CLK,   | input CLK, MODE, | input `MODE` is left floating
          inout [1:0]  | inout [2:0]      | `PAD` has 3 bits, not 2
          endmodule    | typedef int t;   | is not compared
          """)
  void anImportIsComparedWithItsVerilog(String right, String wrong, String message)
      throws Exception {
    String verilog =
        "module Sensor #(parameter W = 1) (input CLK, inout [1:0] PAD, output [W-1:0] Q); endmodule";
    work()
        .write(
            "Top.bsv",
            """
            import "BVI" Sensor = module mkSensor#(Inout#(Bit#(2)) pad)(ReadOnly#(Bit#(8)));
               default_clock (CLK, (* unused *) GATE);
               default_reset no_reset;
               parameter W = 8;
               inout PAD = pad;
               method Q _read();
               schedule _read CF _read;
            endmodule
            (* synthesize *)
            module mkTop#(Inout#(Bit#(2)) pad)(ReadOnly#(Bit#(8)));
               let sensor <- mkSensor(pad);
               return sensor;
            endmodule
            """);
    work().write("rtl/Sensor.v", verilog);
    assertThat(work().gavel("-verilog", "-vsearch", "+:rtl", "Top.bsv").succeeded().log())
        .doesNotContain("X0707");

    work().write("rtl/Sensor.v", verilog.replace(right, wrong));
    assertThat(work().gavel("-verilog", "-vsearch", "+:rtl", "Top.bsv").succeeded().log())
        .contains(message);
  }
}
