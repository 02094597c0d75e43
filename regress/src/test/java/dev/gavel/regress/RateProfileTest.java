package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RateProfileTest {
  private static final String DESIGN =
      """
      import FIFO::*;

      (* synthesize, target_rate copy = 0.75 *)
      module mkProfiled();
         Reg#(Bool) open <- mkRegU;
         FIFO#(Bool) queue <- mkFIFO;

         rule copy (open); queue.enq(True); endrule
         rule drain; queue.deq; endrule
      endmodule
      """;

  /**
   * Apart from reset and a cycle with a full FIFO, {@code copy} is ready in three cycles of four.
   */
  private static final String DUMP =
      """
      $timescale 1ns $end
      $scope module main $end
      $scope module top $end
      $var wire 1 ! CLK $end
      $var wire 1 " RST_N $end
      $var wire 1 # CAN_FIRE_RL_copy $end
      $var wire 1 $ CAN_FIRE_RL_drain $end
      $var wire 2 & other [1:0] $end
      $scope module queue $end
      $var wire 1 % FULL_N $end
      $upscope $end
      $upscope $end
      $upscope $end
      $enddefinitions $end
      #0
      $dumpvars 0! 0" 0# 1$ 1% b00 & $end
      #1 1!
      #2 0! 1" 1#
      #3 1!
      #4 0!
      #5 0# 1! b10 &
      #6 0!
      #7 1! 0%
      #8 0!
      #9 1! 1% 1#
      #10 0!
      #11 1!
      """;

  @Test
  void aProfileReplacesTheEstimateOfAGuard(@TempDir Path folder) throws Exception {
    Workspace work = new Workspace(folder);
    work.write("Profiled.bsv", DESIGN);
    work.write("profiled.vcd", DUMP);
    String[] command = {
      "-verilog", "-u", "-show-schedule", "--rate-profile", "profiled.vcd", "Profiled.bsv"
    };

    work.gavel(command).succeeded();

    assertThat(work.read("mkProfiled.sched"))
        .contains("guard rates from 5 profiled cycles", "copy: target 0.750, predicted 0.750");

    work.write("profiled.vcd", DUMP + "\n");

    assertThat(work.gavel(command).succeeded().log()).contains("compiling");
  }
}
