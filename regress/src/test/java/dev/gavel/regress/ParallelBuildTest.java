package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a build writes and says does not depend on how many jobs it has. */
class ParallelBuildTest {
  private static final int PACKAGES = 6;

  @TempDir private Path folder;

  @Test
  void filesAndMessagesAreTheSame() throws IOException {
    Map<String, String> alone = build("-j1", "");
    assertThat(alone).containsKeys("mkTop.v", "mkOuter5.v", "Part0.bo");
    assertThat(alone.get("log")).contains("G0010");
    assertThat(build("-j4", "")).isEqualTo(alone);
  }

  @Test
  void independentFaultsAreAllReportedInOneOrder() throws IOException {
    String fault = "Bool wrong = 4'd3;";
    Map<String, String> alone = build("-j1", fault);
    assertThat(alone.get("log")).containsSubsequence("Part1.bsv:", "Part3.bsv:", "Part5.bsv:");
    assertThat(alone).containsKey("mkOuter4.v").doesNotContainKeys("mkOuter3.v", "mkTop.v");
    assertThat(build("-j4", fault)).isEqualTo(alone);
  }

  @Test
  void modulesThatContainEachOtherAreReportedOnce() throws IOException {
    Workspace work = new Workspace(folder);
    work.write(
        "Ring.bsv",
        """
        (* synthesize *) module mkA(); mkB; endmodule
        (* synthesize *) module mkB(); mkC; endmodule
        (* synthesize *) module mkC(); mkA; endmodule
        """);
    for (String jobs : new String[] {"-j1", "-j4"}) {
      assertThat(work.gavel("-verilog", jobs, "Ring.bsv").log())
          .containsOnlyOnce("X0002")
          .contains("`mkA` contains itself");
    }
  }

  @Test
  void twoPackagesThatWriteOneFileAreNamed() throws IOException {
    Workspace work = new Workspace(folder);
    work.write("Left.bsv", "(* synthesize *) module mkSame(); endmodule\n");
    work.write("Right.bsv", "(* synthesize *) module mkSame(); endmodule\n");
    work.write("Top.bsv", "import Left::*; import Right::*;\n");
    assertThat(work.gavel("-verilog", "-u", "Top.bsv").log())
        .contains("Right.bsv:1:", "X0008", "`Left`", "`mkSame`");
  }

  /** Returns the log and every file, by name. Odd packages end with {@code extra}. */
  private Map<String, String> build(String jobs, String extra) throws IOException {
    Workspace work = new Workspace(folder.resolve(jobs));
    StringBuilder imports = new StringBuilder();
    StringBuilder instances = new StringBuilder();
    for (int i = 0; i < PACKAGES; i++) {
      work.write(
          "Part" + i + ".bsv",
          """
          import FIFO::*;
          (* synthesize *)
          module mkOuter#();
             let inner <- mkInner#;
             rule one; inner.enq(1); endrule
             rule two; inner.enq(2); endrule
          endmodule
          (* synthesize *)
          module mkInner#(FIFO@(int)); let queue <- mkFIFO; return queue; endmodule
          """
                  .replace("#", String.valueOf(i))
                  .replace('@', '#')
              + (i % 2 == 1 ? extra : ""));
      imports.append("import Part").append(i).append("::*;\n");
      instances.append("mkOuter").append(i).append(";\n");
    }
    work.write("Top.bsv", imports + "(* synthesize *) module mkTop();" + instances + "endmodule\n");
    Map<String, String> result = new TreeMap<>();
    result.put("log", work.gavel("-verilog", "-u", jobs, "Top.bsv").log());
    for (Path file : work.files("")) {
      result.put(
          file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
    }
    return result;
  }
}
