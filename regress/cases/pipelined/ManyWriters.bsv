// A late result is still forwarded to a register that many exclusive rules write.
import Pipelined::*;

(* synthesize *)
module mkManyWriters();
   PipelinedRAM#(UInt#(2), UInt#(8)) words <- mkPipelinedRAM;
   Reg#(UInt#(8)) value <- mkReg(1);
   Reg#(UInt#(3)) step <- mkReg(0);
   rule store (step == 0); words.upd(0, 40); value <= value + 1; step <= 1; endrule
   rule triple (step == 1); value <= value * 3; step <= 2; endrule
   rule load (step == 2); $display("%0d", value); value <= words[0]; step <= 3; endrule
   rule less (step == 3); value <= value - 2; step <= 4; endrule
   rule show (step == 4); $display("%0d", value); $finish(0); endrule
endmodule
// prints: 6
// prints: 38
