// A composed pipeline whose last stage reads the RAM that its first stage writes in the same cycle.
import Pipelined::*;

(* synthesize, compose = "store, advance, fetch" *)
module mkComposed();
   PipelinedRAMConfig settings = defaultValue;
   settings.writeFirst = True;
   PipelinedRAM#(UInt#(2), UInt#(8)) ram <- mkPipelinedRAMWith(settings);
   Reg#(UInt#(8)) word <- mkReg(1);
   Reg#(UInt#(2)) at <- mkReg(0);

   rule store;
      $display("%0d", word);
      ram[at + 1] <= word * 3;
      word <= 0;
      if (at == 3) $finish(0);
   endrule

   rule advance; at <= at + 1; endrule
   rule fetch; word <= ram[at]; endrule
endmodule
// prints: 1
// prints: 3
// prints: 9
// prints: 27
