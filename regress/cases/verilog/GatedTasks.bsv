// The tasks of a gated clock share a block with its source's, and each runs once in a cycle.
import Clocks::*;

(* synthesize *)
module mkGatedTasks();
   GatedClockIfc gate <- mkGatedClockFromCC(False);
   Reg#(UInt#(3)) slow <- mkReg(0, clocked_by gate.new_clk, reset_by noReset);
   Reg#(UInt#(3)) cycle <- mkReg(0);
   Reg#(Bit#(1)) unclocked <- mkRegU(clocked_by noClock);

   rule gated; $display("gated %0d", cycle); slow <= slow + 1; endrule
   rule free;
      $display("free %0d", cycle);
      cycle <= cycle + 1;
      gate.setGateCond(cycle == 1);
      if (cycle == 4) $finish(0);
   endrule
endmodule
// simulator: iverilog
// prints: free 0
// prints: free 1
// prints: free 2
// prints: gated 3
// prints: free 3
// prints: free 4
