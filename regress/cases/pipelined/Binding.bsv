// Units that are never used together become one, and a RAM that is read twice at once becomes two.
// flags: --bind-units -show-schedule
import Pipelined::*;

(* synthesize *)
module mkBinding();
   PipelinedRAM#(UInt#(2), UInt#(8)) few <- mkPipelinedRAM;
   PipelinedRAM#(UInt#(3), UInt#(12)) many <- mkPipelinedRAM;
   PipelinedRAM#(UInt#(2), UInt#(32)) shared <- mkPipelinedRAM;
   PipelinedMul#(UInt#(8)) narrow <- mkPipelinedMul(1);
   PipelinedMul#(UInt#(12)) wide <- mkPipelinedMul(1);
   Reg#(UInt#(8)) a <- mkReg(0);
   Reg#(UInt#(12)) b <- mkReg(0);
   Reg#(UInt#(32)) left <- mkReg(0);
   Reg#(UInt#(32)) right <- mkReg(0);
   Reg#(UInt#(4)) cycle <- mkReg(0);

   rule step;
      case (cycle)
         0: begin few[1] <= 20; shared[0] <= 100; end
         1: begin many[1] <= 30; shared[1] <= 200; end
         2: begin a <= few[1]; left <= shared[0]; right <= shared[1]; end
         3: b <= many[1];
         4: a <= narrow.times(a, 13);
         5: b <= wide.times(b, 100);
         6: begin $display("%0d %0d %0d %0d", a, b, left, right); $finish(0); end
      endcase
      cycle <= cycle + 1;
   endrule
endmodule
// prints: 4 3000 100 200
// match: mkBinding.sched RAM of 12 x 12 bits, latency 1\s+stands for: many, few
// match: mkBinding.sched multiplier of 12 bits, latency 1\s+stands for: narrow, wide
// match: mkBinding.sched unit shared_copy2
