// Who competes for the ports of a unit.
import Pipelined::*;

`define STATE \
   Reg#(UInt#(4)) x <- mkRegU; Reg#(UInt#(4)) y <- mkRegU; \
   Reg#(UInt#(4)) p <- mkRegU; Reg#(UInt#(4)) q <- mkRegU;

//// SameAddress
(* synthesize *)
module mkSameAddress();
   `STATE
   PipelinedRAM#(UInt#(4), UInt#(4)) ram <- mkPipelinedRAM;
   rule one; p <= ram[x]; endrule
   rule two; q <= ram[x]; endrule
endmodule

//// OtherAddress
(* synthesize *)
module mkOtherAddress();
   `STATE
   PipelinedRAM#(UInt#(4), UInt#(4)) ram <- mkPipelinedRAM;
   rule one (x > 3); p <= ram[x]; endrule
   rule two; q <= ram[y]; endrule
endmodule
// warning: G0010

//// SinglePort
(* synthesize *)
module mkSinglePort();
   `STATE
   PipelinedRAM#(UInt#(4), UInt#(4)) ram <- mkPipelinedRAMSinglePort;
   rule one (x > 3); p <= ram[x]; endrule
   rule two; ram[y] <= q; endrule
endmodule
// warning: G0010

//// Forced
(* synthesize, bind = "first, second" *)
module mkForced();
   `STATE
   PipelinedMul#(UInt#(4)) first <- mkPipelinedMul(2);
   PipelinedMul#(UInt#(4)) second <- mkPipelinedMul(2);
   rule one (x > 3); p <= first.times(x, x); endrule
   rule two; q <= second.times(y, y); endrule
endmodule
// warning: G0010
// absent: mkForced.v \) second ?\(

//// Unequal
(* synthesize, bind = "first, second" *) // error: X0803 latencies
module mkUnequal();
   PipelinedMul#(UInt#(4)) first <- mkPipelinedMul(1);
   PipelinedMul#(UInt#(4)) second <- mkPipelinedMul(2);
endmodule

//// Misspelt
(* synthesize, bind = "first, secnod" *) // error: X0803 did you mean `first`?
module mkMisspelt();
   PipelinedMul#(UInt#(4)) first <- mkPipelinedMul(1);
endmodule

//// Twice
(* synthesize *)
module mkTwice();
   `STATE
   PipelinedRAM#(UInt#(4), UInt#(4)) ram <- mkPipelinedRAM;
   rule both; p <= ram[x]; q <= ram[y]; endrule // error: X0802 --bind-units
endmodule
