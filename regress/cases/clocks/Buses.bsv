// Two tri-state drivers, one of them in a synthesized child, share an inout. A ZBus mirrors them.
// simulator: iverilog
import Connectable::*;
import List::*;
import TriState::*;
import ZBus::*;

interface Pad;
   interface Inout#(Bit#(4)) pin;
endinterface

(* synthesize *)
module mkPad#(Bool driving)(Pad);
   TriState#(Bit#(4)) buffer <- mkTriState(driving, 4'ha);
   interface pin = buffer.io;
endmodule

(* synthesize *)
module mkBuses();
   Reg#(Bit#(2)) cycle <- mkReg(0);
   Pad pad <- mkPad(cycle[0] == 1);
   TriState#(Bit#(4)) near <- mkTriState(cycle[1] == 1, 4'h3);
   mkConnection(near.io, pad.pin);

   ZBusDualIFC#(Bit#(4)) left <- mkZBusBuffer;
   ZBusDualIFC#(Bit#(4)) right <- mkZBusBuffer;
   mkZBus(cons(left.busIFC, cons(right.busIFC, Nil)));

   rule driveLeft (cycle[0] == 1); left.clientIFC.drive(4'ha); endrule
   rule driveRight (cycle[1] == 1); right.clientIFC.drive(4'h3); endrule

   rule show;
      $display("%b %b %0d", near, left.clientIFC.get, right.clientIFC.fromBusValid);
      cycle <= cycle + 1;
      if (cycle == 3) $finish(0);
   endrule
endmodule
