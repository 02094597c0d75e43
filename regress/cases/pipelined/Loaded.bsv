// A RAM with first contents, copied so that one rule can read it twice.
// flags: --bind-units
import Pipelined::*;

(* synthesize *)
module mkLoaded();
   PipelinedRAM#(UInt#(2), UInt#(8)) squares <- mkPipelinedRAMLoad("squares.hex");
   Reg#(UInt#(8)) up <- mkReg(0);
   Reg#(UInt#(8)) down <- mkReg(0);
   Reg#(UInt#(2)) n <- mkReg(0);

   rule step;
      $display("%0d %0d", up, down);
      up <= squares[n];
      down <= squares[~n];
      n <= n + 1;
      if (n == 2) $finish(0);
   endrule
endmodule
// prints: 0 0
// prints: 1 16
// prints: 4 9
