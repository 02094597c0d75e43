package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is compiled again, and what is left behind, as a design of two packages changes. */
class RebuildTest {
  private static final String LEAF =
      """
      import FIFO::*;
      `include "width.bsvi"
      (* synthesize *)
      module mkLeaf(FIFO#(Word));
         let queue <- mkFIFO;
         return queue;
      endmodule
      """;
  private static final String TOP =
      """
      import FIFO::*;
      import Leaf::*;
      (* synthesize *)
      module mkTop();
         let leaf <- mkLeaf;
         rule feed; leaf.enq(1); endrule
      endmodule
      """;

  private Workspace work;

  @BeforeEach
  void buildOnce(@TempDir Path folder) throws IOException {
    work = new Workspace(folder);
    work.write("lib/width.bsvi", "typedef Bit#(8) Word;\n");
    work.write("lib/Leaf.bsv", LEAF);
    work.write("Top.bsv", TOP);
    assertThat(compiled("-u")).containsExactly("lib/Leaf.bsv", "Top.bsv");
  }

  private Workspace.Outcome build(String flags) {
    return work.gavel(("-verilog -p lib:+ -bdir b -vdir v " + flags + " Top.bsv").split(" +"));
  }

  private List<String> compiled(String flags) {
    return build(flags)
        .succeeded()
        .log()
        .lines()
        .filter(line -> line.startsWith("compiling "))
        .map(line -> line.substring("compiling ".length()))
        .toList();
  }

  @Test
  void nothingIsCompiledWhenNothingChanged() throws IOException {
    work.write("lib/Leaf.bsv", LEAF);

    assertThat(compiled("-u")).isEmpty();
  }

  @Test
  void anEditCompilesOnlyWhatDependsOnIt() throws IOException {
    work.write("Top.bsv", TOP.replace("enq(1)", "enq(2)"));

    assertThat(compiled("-u")).containsExactly("Top.bsv");
  }

  @Test
  void anIncludedFileCounts() throws IOException {
    work.write("lib/width.bsvi", "typedef Bit#(13) Word;\n");

    assertThat(compiled("-u")).containsExactly("lib/Leaf.bsv", "Top.bsv");
    assertThat(work.read("v/mkLeaf.v")).contains("[12:0]");
  }

  @Test
  void aFlagCountsWhereThereAreModules() throws IOException {
    work.write("lib/Types.bsv", "typedef Bool Flag;\n");
    work.write("Top.bsv", "import Types::*;\n" + TOP);
    build("-u").succeeded();

    assertThat(compiled("-u -keep-fires")).containsExactly("lib/Leaf.bsv", "Top.bsv");
  }

  @Test
  void aMacroCountsWhereItIsConsulted() throws IOException {
    work.write("Top.bsv", "`ifdef LOUD\n`endif\n" + TOP);
    build("-u").succeeded();

    assertThat(compiled("-u -D UNUSED")).isEmpty();
    assertThat(compiled("-u -D LOUD")).containsExactly("Top.bsv");
    assertThat(compiled("-u -D LOUD=1")).containsExactly("Top.bsv");
  }

  @Test
  void anEditInsideASynthesizedModuleSparesItsParents() throws IOException {
    work.write("lib/Leaf.bsv", LEAF.replace("<- mkFIFO;", "<- mkSizedFIFO(5);\n"));

    assertThat(compiled("-u")).containsExactly("lib/Leaf.bsv");
  }

  @Test
  void aChangedScheduleReachesTheParents() throws IOException {
    work.write("lib/Leaf.bsv", LEAF.replace("mkFIFO", "mkLFIFO"));

    assertThat(compiled("-u")).containsExactly("lib/Leaf.bsv", "Top.bsv");
  }

  @Test
  void unchangedVerilogIsNotRewritten() throws IOException {
    Path verilog = work.folder().resolve("v/mkTop.v");
    Files.setLastModifiedTime(verilog, FileTime.fromMillis(0));
    work.write("Top.bsv", TOP + "// A remark.\n");

    assertThat(compiled("-u")).containsExactly("Top.bsv");
    assertThat(Files.getLastModifiedTime(verilog).toMillis()).isZero();
  }

  @Test
  void anIncludeThatNowHidesAnotherCounts() throws IOException {
    Files.move(work.folder().resolve("lib/width.bsvi"), work.folder().resolve("width.bsvi"));
    build("-u").succeeded();
    work.write("lib/width.bsvi", "typedef Bit#(13) Word;\n");

    assertThat(compiled("-u")).containsExactly("lib/Leaf.bsv", "Top.bsv");
  }

  @Test
  void aDeletedOutputIsMadeAgain() throws IOException {
    Files.delete(work.folder().resolve("v/FIFO2.v"));

    assertThat(compiled("-u")).containsExactly("lib/Leaf.bsv");
    assertThat(work.read("v/FIFO2.v")).contains("module FIFO2");
  }

  @Test
  void aUsersOwnPrimitiveIsKept() throws IOException {
    work.write("v/FIFO2.v", "// mine\n");

    build("-u").succeeded();

    assertThat(work.read("v/FIFO2.v")).isEqualTo("// mine\n");
  }

  @Test
  void aDamagedOrForeignPackageFileIsRebuilt() throws IOException {
    Path file = work.folder().resolve("b/Leaf.bo");
    byte[] whole = Files.readAllBytes(file);
    byte[] flipped = whole.clone();
    flipped[whole.length / 2] ^= 1;
    byte[] otherBuild = whole.clone();
    otherBuild[Long.BYTES] ^= 1;

    for (byte[] bad :
        List.of(Arrays.copyOf(whole, whole.length / 2), flipped, otherBuild, new byte[0])) {
      Files.write(file, bad);
      assertThat(compiled("")).containsExactly("lib/Leaf.bsv", "Top.bsv");
    }
  }

  @Test
  void aCompiledPackageServesWithoutItsSource() throws IOException {
    Files.delete(work.folder().resolve("lib/Leaf.bsv"));

    assertThat(compiled("")).containsExactly("Top.bsv");
    assertThat(work.read("v/mkTop.v")).contains("mkLeaf leaf");
  }

  @Test
  void aFailedCompileLeavesNoStaleVerilog() throws IOException {
    work.write("Top.bsv", TOP.replace("enq(1)", "enq(True)"));

    assertThat(build("-u").status()).isEqualTo(1);
    assertThat(work.folder().resolve("v/mkTop.v")).doesNotExist();
    assertThat(work.folder().resolve("v/mkLeaf.v")).exists();
  }

  @Test
  void aMissingImportIsLocated() throws IOException {
    work.write("Top.bsv", "\nimport Nowhere::*;\n");

    assertThat(build("-u").log()).contains("Top.bsv:2:8: error[S0000]");
  }

  @Test
  void anImportCycleIsNamed() throws IOException {
    work.write("lib/Leaf.bsv", "import Top::*;\n" + LEAF);

    assertThat(build("-u").log()).contains("error[S0007]", "Top -> Leaf -> Top");
  }
}
