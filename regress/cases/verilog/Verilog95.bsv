// flags: -v95
// simulator: iverilog
import FIFO::*;

(* synthesize *)
module mkHolder#(parameter Bit#(4) first)(Reg#(Int#(4)));
   Reg#(Int#(4)) r <- mkReg(unpack((first + 1) >> 1) - 7);
   return r;
endmodule

(* synthesize *)
module mkVerilog95();
   Reg#(Int#(4)) r <- mkHolder(3);
   FIFO#(Int#(4)) queue <- mkSizedFIFO(3);
   Reg#(UInt#(2)) places <- mkReg(1);
   rule put; queue.enq(r >> places); endrule
   rule get; $display("%b %0d", queue.first, queue.first < 0); $finish(0); endrule
endmodule
// match: mkVerilog95.v defparam queue.p2depth = 32'd3;
// absent: mkVerilog95.v #\(|signed|input wire|`ifndef
// absent: mkHolder.v #\(|localparam
// prints: 1101 1
