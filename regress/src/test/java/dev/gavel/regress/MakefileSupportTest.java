package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags and files that Makefiles rely on. */
class MakefileSupportTest {
  private Workspace work;

  @BeforeEach
  void writeDesign(@TempDir Path folder) throws IOException {
    work = new Workspace(folder);
    work.write("my lib/width.bsvi", "typedef Bit#(8) Word;\n");
    work.write(
        "my lib/Leaf.bsv",
        """
        import FIFO::*;
        `include "width.bsvi"
        (* synthesize *)
        module mkLeaf(FIFO#(Word));
           let queue <- mkFIFO;
           return queue;
        endmodule
        """);
    work.write(
        "Top.bsv",
        """
        import FIFO::*;
        import Leaf::*;
        import "BVI" Blinker = module mkBlinker(Empty); endmodule
        (* synthesize *)
        module mkTop();
           let leaf <- mkLeaf;
           let blinker <- mkBlinker;
           rule feed; leaf.enq(1); endrule
        endmodule
        """);
    work.write("rtl/Blinker.v", "module Blinker(input CLK, RST_N); Lamp #(1) lamp(); endmodule\n");
    work.write("rtl/Lamp.v", "module Lamp #(parameter N = 0) (); // Unused u();\nendmodule\n");
    work.write("rtl/Unused.v", "module Unused(); endmodule\n");
  }

  private Workspace.Outcome build(String flags) {
    String words = "-verilog -u -q -p my_lib:+ -bdir b -vdir v " + flags + " Top.bsv";
    return work.gavel(
        List.of(words.split(" +")).stream().map(word -> word.replace("my_", "my ")).toList());
  }

  @Test
  void dependenciesAreWrittenWhileCompilingAndWhenUpToDate() throws IOException {
    String rule =
        """
        b/Top.bo v/mkTop.v: \\
         Top.bsv \\
         my\\ lib/Leaf.bsv \\
         my\\ lib/width.bsvi
        """;

    build("-MD").succeeded();
    build("-MD -MP -MF deps.mk").succeeded();

    assertThat(work.read("b/Top.d")).isEqualTo(rule);
    assertThat(work.read("deps.mk")).isEqualTo(rule + "my\\ lib/Leaf.bsv:\nmy\\ lib/width.bsvi:\n");
  }

  @Test
  void makeReadsTheDependencies() throws IOException, InterruptedException {
    build("-MD").succeeded();
    work.write("Makefile", "v/mkTop.v:\n\t@echo stale\ninclude b/Top.d\n");

    assertThat(work.run(List.of("make", "-q")).status()).isZero();
    assertThat(work.run(List.of("make", "-s", "-W", "my lib/width.bsvi")).log()).contains("stale");
  }

  @Test
  void dependenciesAloneCompileNothing() {
    assertThat(build("-M -MT all").succeeded().log())
        .isEqualTo("all: \\\n Top.bsv \\\n my\\ lib/Leaf.bsv \\\n my\\ lib/width.bsvi\n");
    assertThat(work.folder().resolve("b")).doesNotExist();
  }

  @Test
  void theFileListHasEveryModuleAfterItsChildren() throws IOException {
    build("-vsearch rtl --filelist top.f").succeeded();

    assertThat(work.read("top.f").lines())
        .containsExactly("rtl/Lamp.v", "rtl/Blinker.v", "v/FIFO2.v", "v/mkLeaf.v", "v/mkTop.v");
  }

  @Test
  void aFileListWithAHoleIsAFault() {
    assertThat(build("--filelist top.f").log()).contains("error[X0006]", "Blinker");
    assertThat(work.folder().resolve("top.f")).doesNotExist();
  }

  @Test
  void filtersRunInOrderAndAFailedOneLeavesNoFile() throws IOException {
    work.write("first.sh", "echo '// first' >> \"$1\"\n");
    work.write("One.bsv", "(* synthesize *) module mkOne(); endmodule\n");

    work.gavel(
            "-verilog",
            "-verilog-filter",
            "sh first.sh",
            "-verilog-filter",
            "sed -i s/first/second/",
            "One.bsv")
        .succeeded();
    assertThat(work.read("mkOne.v")).endsWith("// second\n");

    assertThat(work.gavel("-verilog", "-verilog-filter", "false", "One.bsv").status()).isEqualTo(1);
    assertThat(work.folder().resolve("mkOne.v")).doesNotExist();
  }

  @Test
  void theCPreprocessorKeepsLinesAndItsIncludesCount() throws IOException {
    work.write("sizes.h", "#define WIDTH 4\n\n\n");
    work.write("Cpp.bsv", "#include \"sizes.h\"\nBit#(WIDTH) four = SIZE'h3;\n");
    String[] command = {"-u", "-cpp", "-Xcpp", "-DSIZE=4", "Cpp.bsv"};
    work.gavel(command).succeeded();

    work.write("sizes.h", "#define WIDTH 5\n\n\n");

    assertThat(work.gavel(command).log()).contains("Cpp.bsv:2:");
  }

  @Test
  void reportsAndCommentsAreWrittenOnRequest() throws IOException {
    build("-elab -show-module-use -show-method-conf -show-method-bvi -show-version").succeeded();

    assertThat(work.read("v/mkTop.use")).isEqualTo("Blinker\nmkLeaf\n");
    assertThat(work.read("v/mkLeaf.v"))
        .contains(
            "// Gavel 0.", "// Method enq", "// schedule enq C enq;", "// schedule first SB deq;");
    assertThat(work.folder().resolve("b/mkTop.ba")).exists();
  }

  @Test
  void flagsThatOnlyTuneBscChangeNothing() throws IOException {
    build("").succeeded();
    String plain = work.read("v/mkTop.v");
    Files.delete(work.folder().resolve("v/mkTop.v"));

    build("-cross-info -no-opt-bool -simdir s -show-range-conflict -no-show-timestamps")
        .succeeded();

    assertThat(work.read("v/mkTop.v")).isEqualTo(plain);
  }

  @Test
  void standingOptionsComeFirstAndPercentIsTheInstallation() throws IOException {
    Map<String, String> environment =
        Map.of("BSC_OPTIONS", " -verilog -vdir early ", "BLUESPECDIR", "my lib");

    work.gavel(environment, List.of("-u", "-p", "%:+", "-vdir", "late", "Top.bsv")).succeeded();

    assertThat(work.read("late/mkTop.v")).contains("mkLeaf leaf");
  }

  @Test
  void anErrorThatLeavesACircuitCanBeDemoted() throws IOException {
    work.write(
        "Eager.bsv",
        """
        import FIFO::*;
        (* synthesize *)
        module mkEager();
           FIFO#(Bool) queue <- mkFIFO;
           (* no_implicit_conditions *) rule feed; queue.enq(True); endrule
        endmodule
        """);

    assertThat(work.gavel("-verilog", "Eager.bsv").status()).isEqualTo(1);
    assertThat(work.gavel("-verilog", "-demote-errors", "G0005", "Eager.bsv").succeeded().log())
        .contains("warning[G0005]");
  }

  @Test
  void aSimBuildLinksThroughVerilatorWithCAndStopsWhenTold()
      throws IOException, InterruptedException {
    work.write("twice.c", "unsigned char twice(unsigned char x) { return FACTOR * x; }\n");
    work.write(
        "Bench.bsv",
        """
        import FIFO::*;
        import Leaf::*;
        import "BDPI" function Word twice(Word x);
        (* synthesize *)
        module mkBench();
           let leaf <- mkLeaf;
           Reg#(Word) next <- mkReg(1);
           rule feed; leaf.enq(next); next <= next + 1; endrule
           rule drain;
              let strict <- $test$plusargs("strict");
              $display("got %0d", twice(leaf.first));
              if (strict) $fatal(1, "too strict");
              leaf.deq;
           endrule
        endmodule
        """);
    work.gavel("-sim", "-u", "-p", "my lib:+", "-bdir", "b", "-simdir", "s", "Bench.bsv")
        .succeeded();

    work.gavel("-sim", "-bdir", "b", "-e", "mkBench", "-o", "sim", "-Xc", "-DFACTOR=2", "twice.c")
        .succeeded();

    assertThat(work.files(".v")).isEmpty();
    assertThat(work.run(List.of("./sim", "-m", "6", "-V", "waves.vcd")).succeeded().log())
        .startsWith("got 2\ngot 4\n")
        .doesNotContain("got 14");
    assertThat(work.read("waves.vcd")).contains("$enddefinitions");
    assertThat(work.run(List.of("./sim", "-m", "6", "+strict")).status()).isNotZero();
  }

  @Test
  void aSimLinkRefusesModulesCompiledForVerilog() {
    build("-elab").succeeded();

    assertThat(work.gavel("-sim", "-bdir", "b", "-e", "mkTop").log()).contains("error[S0040]");
  }
}
