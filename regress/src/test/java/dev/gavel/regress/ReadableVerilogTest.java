package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Verilog can be read beside its source, and compared across an edit. */
class ReadableVerilogTest {
  private static final Pattern WIRE =
      Pattern.compile("(?m)^  (?:wire|reg) (?:\\[\\d+:0] )?(\\S+?)(?: =|;)");

  private static final String DESIGN =
      """
      module mkMixer(ReadOnly#(Bit#(8)));
         Reg#(Bit#(8)) a <- mkReg(1);
         Reg#(Bit#(8)) b <- mkReg(2);
         rule stir (a * b > 7 && (a ^ b) + a != 9);
            let sum = a + b;
            a <= (case (sum[1:0]) 0: a; 1: b; 2: sum; 3: 5; endcase) * sum;
            b <= (a * b > 7 ? a - b : b) * (a * b > 7 ? a - b : b);
         endrule
         method _read = a;
      endmodule
      (* synthesize *)
      module mkKitchen(ReadOnly#(Bit#(8)));
         Reg#(Bit#(8)) x <- mkReg(1);
         Reg#(Bit#(8)) y <- mkReg(1);
         // FIRST
         let left <- mkMixer;
         rule square (x != 0);
            let sum = x + left;
            x <= sum * sum;
         endrule
         rule tick; y <= y + 1; endrule
         method _read = x + y;
      endmodule
      """;

  private Workspace work;

  @BeforeEach
  void enter(@TempDir Path folder) {
    work = new Workspace(folder);
  }

  private String compile(String file, String source) throws IOException {
    work.write(file, source);
    work.gavel("-verilog", "-vdir", ".", file).succeeded();
    return work.read("mkKitchen.v");
  }

  private static List<String> wiresOf(String verilog) {
    return WIRE.matcher(verilog).results().map(wire -> wire.group(1)).toList();
  }

  @Test
  void rulesGiveTheirLineAndVariablesTheirRule() throws IOException {
    assertThat(compile("Kitchen.bsv", DESIGN))
        .contains(
            "// Rule left_stir (Kitchen.bsv:4)\n",
            "// Rule square (Kitchen.bsv:17)\n",
            "// Rule tick (Kitchen.bsv:21), which fires in every cycle\n",
            "square$sum = x + left_a;",
            "left_stir$sum = left_a + left_b;");
  }

  @Test
  void theFolderOfTheSourceDoesNotShow() throws IOException {
    assertThat(compile("some where/Kitchen.bsv", DESIGN)).isEqualTo(compile("Kitchen.bsv", DESIGN));
  }

  @Test
  void verilatorIsSilentWithOnlyUnreadSignalsWaived() throws Exception {
    compile(
        "Kitchen.bsv",
        """
        import BRAMCore::*;
        import FIFO::*;
        import RegFile::*;
        (* synthesize *)
        module mkKitchen(FIFO#(Bit#(8)));
           BRAM_DUAL_PORT#(Bit#(4), Bit#(8)) ram <- mkBRAMCore2(16, False);
           RegFile#(Bit#(4), Bit#(8)) file <- mkRegFileFull;
           FIFO#(Bit#(8)) queue <- mkSizedFIFO(5);
           rule store;
              let now <- $stime;
              $display("%0d: %m", now / 10);
              ram.a.put(True, queue.first[3:0], file.sub(queue.first[7:4]));
              ram.b.put(False, 1, 0);
              file.upd(0, ram.b.read);
           endrule
           return queue;
        endmodule
        """);

    List<String> lint = List.of("verilator", "--lint-only", "-Wall", "mkKitchen.v");
    assertThat(work.run(lint).succeeded().log()).doesNotContain("%Warning");
    for (Path file : work.files(".v")) {
      assertThat(Files.readString(file))
          .doesNotContainPattern(
              "lint_off (?!UNUSED( \\*/)?\\s[^;\\n]*[;,]?\\s+/[*/] verilator lint_on)");
    }
  }

  @Test
  void anUnrelatedEditRenamesNothing() throws IOException {
    String before = compile("Kitchen.bsv", DESIGN);
    // The same variable names and the same shapes of logic, ahead of the old in every order.
    String after =
        compile(
            "Kitchen.bsv",
            DESIGN.replace(
                "// FIRST",
                """
        let added <- mkMixer;
        Reg#(Bit#(8)) z <- mkReg(0);
        rule cube (z != 0); let sum = z + added; z <= sum * sum * sum; endrule
        """));

    assertThat(wiresOf(before))
        .hasSizeGreaterThan(12)
        .anyMatch(name -> name.contains("$part"))
        .anyMatch(name -> name.matches(".*_[0-9a-f]{5}"));
    assertThat(wiresOf(after)).containsAll(wiresOf(before));
    assertThat(after.lines())
        .containsAll(before.lines().filter(line -> !line.contains("// Rule")).toList());
  }
}
