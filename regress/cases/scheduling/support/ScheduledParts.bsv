// Modules that bring their scheduling attributes from another package.
import FIFO::*;
import Pipelined::*;

interface Doubler;
   method Action put(UInt#(8) x);
   method ActionValue#(UInt#(8)) get;
endinterface

(* synthesize, compose = "get, double, put" *)
module mkFullRateDoubler(Doubler);
   FIFO#(UInt#(8)) given <- mkFIFO1;
   FIFO#(UInt#(8)) doubled <- mkFIFO1;
   rule double; given.deq; doubled.enq(2 * given.first); endrule
   method put = given.enq;
   method ActionValue#(UInt#(8)) get; doubled.deq; return doubled.first; endmethod
endmodule

// Reads back the square of what was written, and is not ready until that has arrived.
(* synthesize *)
module mkSquarer(Reg#(UInt#(8)));
   PipelinedMul#(UInt#(8)) multiplier <- mkPipelinedMul(2);
   Reg#(UInt#(8)) square <- mkReg(0);
   method Action _write(UInt#(8) x); square <= multiplier.times(x, x); endmethod
   method _read = square;
endmodule

(* compose = "up, up" *)
module mkByTwos(ReadOnly#(UInt#(8)));
   Reg#(UInt#(8)) n <- mkReg(0);
   rule up; n <= n + 1; endrule
   method _read = n;
endmodule

(* target_rate ones = 0.75, target_rate tens = 0.25 *)
module mkThreeToOne(ReadOnly#(UInt#(8)));
   Reg#(UInt#(8)) n <- mkReg(0);
   rule ones; n <= n + 1; endrule
   rule tens; n <= n + 10; endrule
   method _read = n;
endmodule
