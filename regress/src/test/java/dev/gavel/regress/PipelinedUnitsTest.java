package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipelinedUnitsTest {
  private static final String WALK =
      """
      import Pipelined::*;

      interface Walk;
         method Action link(UInt#(8) from, UInt#(8) to);
         method UInt#(8) place;
      endinterface

      (* synthesize *)
      module mkWalk(Walk);
         PipelinedRAM#(UInt#(8), UInt#(8)) links <- mkPipelinedRAM;
         Reg#(UInt#(8)) at <- mkReg(0);
         rule step; at <= links[at]; endrule
         method link = links.upd;
         method place = at;
      endmodule
      """;

  @Test
  void aPipelinedRamIsLintCleanAndBecomesABlockRam(@TempDir Path folder) throws Exception {
    Workspace work = new Workspace(folder);
    work.write("Walk.bsv", WALK);
    work.gavel("-verilog", "-u", "Walk.bsv").succeeded();

    work.run(List.of("verilator", "--lint-only", "-Wall", "mkWalk.v")).succeeded();
    String script =
        "read_verilog mkWalk.v PipelinedRAM.v; synth_ice40 -top mkWalk -json mkWalk.json";
    work.run(List.of("yosys", "-q", "-p", script)).succeeded();
    assertThat(work.read("mkWalk.json")).containsOnlyOnce("\"type\": \"SB_RAM40_4K\"");
  }
}
