// A unit's result must go straight to a register.
import FIFO::*;
import Pipelined::*;

`define STATE \
   PipelinedRAM#(UInt#(4), UInt#(4)) ram <- mkPipelinedRAM; Reg#(UInt#(4)) r <- mkRegU;

//// Added
(* synthesize *)
module mkAdded();
   `STATE
   rule go; r <= ram[r] + 1; endrule // error: X0801 write it to a register
endmodule

//// Guard
(* synthesize *)
module mkGuard();
   `STATE
   rule go (ram[r] == 0); r <= 1; endrule // error: X0801 whether a rule fires
endmodule

//// Address
(* synthesize *)
module mkAddress();
   `STATE
   rule go; r <= ram[ram[r]]; endrule // error: X0801 operand
endmodule

//// Queued
(* synthesize *)
module mkQueued();
   `STATE
   FIFO#(UInt#(4)) queue <- mkFIFO;
   rule go; queue.enq(ram[r]); endrule // error: X0801 queue.enq
endmodule

//// Printed
(* synthesize *)
module mkPrinted();
   `STATE
   rule go; $display(ram[r]); endrule // error: X0801 $display
endmodule

//// Bypassed
(* synthesize *)
module mkBypassed();
   `STATE
   Reg#(UInt#(4)) ports[2] <- mkCReg(2, 0); // error: X0801 in the same cycle
   rule fetch; ports[0] <= ram[r]; endrule
   rule show; $display(ports[1]); endrule
endmodule

//// Instant
(* synthesize *)
module mkInstant();
   PipelinedMul#(UInt#(4)) multiplier <- mkPipelinedMul(0); // error: S0015 latency
endmodule
