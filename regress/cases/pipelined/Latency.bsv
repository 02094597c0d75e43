// A slow unit takes an operation in every cycle. Only readers of a result on its way wait for it,
// and a later write of the register wins.
import Pipelined::*;
import Vector::*;

(* synthesize *)
module mkLatency();
   PipelinedMul#(Int#(16)) multiplier <- mkPipelinedMul(3);
   PipelinedRAM#(UInt#(2), Int#(16)) ram <- mkPipelinedRAMLatency(2);
   Vector#(3, Reg#(Int#(16))) products <- replicateM(mkReg(0));
   Reg#(Int#(16)) word[2] <- mkCReg(2, 0);
   Reg#(Int#(16)) cycle <- mkReg(0);

   rule showProducts (cycle < 10);
      $display("%0d: products %0d %0d %0d", cycle, products[0], products[1], products[2]);
   endrule

   rule showWord (cycle >= 10);
      $display("%0d: word %0d", cycle, word[0]);
   endrule

   rule multiply (cycle < 3);
      products[cycle] <= multiplier.times(cycle + 2, -7);
   endrule

   rule start (cycle == 6);
      products[0] <= multiplier.times(5, 5);
      ram[1] <= 41;
   endrule

   rule overtake (cycle == 7);
      products[0] <= 99;
   endrule

   rule fetch (cycle == 10);
      word[1] <= ram[1];
      ram[1] <= 42;
   endrule

   rule tick;
      cycle <= cycle + 1;
      if (cycle == 13) $finish(0);
   endrule
endmodule
// prints: 0: products 0 0 0
// prints: 5: products -14 -21 -28
// prints: 6: products -14 -21 -28
// prints: 8: products 99 -21 -28
// prints: 9: products 99 -21 -28
// prints: 10: word 0
// prints: 12: word 41
// prints: 13: word 41
