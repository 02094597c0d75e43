// Queues between two clocks with aligned edges, one n times as fast as the other. The slow side
// moves n elements at a time, and the fast side one.
package Gearbox;

import Clocks::*;
import Vector::*;

export Gearbox(..), mkNto1Gearbox, mk1toNGearbox;

interface Gearbox#(numeric type in, numeric type out, type a);
   method Action enq(Vector#(in, a) din);
   method Action deq();
   method Vector#(out, a) first();
   method Bool notFull();
   method Bool notEmpty();
endinterface

// True from the second cycle after reset. It comes through a wire, as bsc's does, which puts the
// rules that use a gearbox after those that do not.
module mkAwake(ReadOnly#(Bool));
   Reg#(Bool) settled <- mkReg(False);
   Wire#(Bool) awake <- mkBypassWire;

   rule wake;
      awake <= settled;
      settled <= True;
   endrule

   method _read = awake;
endmodule

// Storage is two blocks of n elements. Each side counts the blocks that it has finished, modulo
// four, and can see the other's count.
module mkGearbox#(Clock sClock, Reset sReset, Clock dClock, Reset dReset)(Gearbox#(in, out, a))
   provisos (Bits#(a, width), Max#(in, out, n));
   Vector#(2, Vector#(n, CrossingReg#(a))) blocks <-
      replicateM(replicateM(mkNullCrossingRegU(dClock)), clocked_by sClock, reset_by sReset);
   CrossingReg#(Bit#(2)) written <-
      mkNullCrossingReg(dClock, 0, clocked_by sClock, reset_by sReset);
   CrossingReg#(Bit#(2)) read <- mkNullCrossingReg(sClock, 0, clocked_by dClock, reset_by dReset);
   Reg#(UInt#(TLog#(n))) writeAt <- mkReg(0, clocked_by sClock, reset_by sReset);
   Reg#(UInt#(TLog#(n))) readAt <- mkReg(0, clocked_by dClock, reset_by dReset);
   ReadOnly#(Bool) sAwake <- mkAwake(clocked_by sClock, reset_by sReset);
   ReadOnly#(Bool) dAwake <- mkAwake(clocked_by dClock, reset_by dReset);

   Bool hasRoom = written - read.crossed != 2;
   Bool hasElement = written.crossed != read;

   // Moves on by so many elements, to the next block if that finishes this one.
   function Action advance(Integer step, Reg#(UInt#(TLog#(n))) at, CrossingReg#(Bit#(2)) count) =
      action
         if (step == valueOf(n))
            count <= count + 1;
         else if (at == fromInteger(valueOf(n) - step)) begin
            at <= 0;
            count <= count + 1;
         end
         else
            at <= at + fromInteger(step);
      endaction;

   function a outgoing(Integer i) =
      blocks[read[0]][valueOf(out) == valueOf(n) ? fromInteger(i) : readAt].crossed;

   method Action enq(Vector#(in, a) values) if (hasRoom && sAwake);
      for (Integer i = 0; i < valueOf(in); i = i + 1)
         blocks[written[0]][valueOf(in) == valueOf(n) ? fromInteger(i) : writeAt] <= values[i];
      advance(valueOf(in), writeAt, written);
   endmethod

   method deq if (hasElement && dAwake) = advance(valueOf(out), readAt, read);
   method first if (hasElement && dAwake) = genWith(outgoing);
   method notFull = hasRoom;
   method notEmpty = hasElement;
endmodule

function m#(Gearbox#(n, 1, a)) mkNto1Gearbox(Clock sClock, Reset sReset, Clock dClock, Reset dReset)
   provisos (IsModule#(m, c), Bits#(a, width), Add#(1, rest, n)) =
   mkGearbox(sClock, sReset, dClock, dReset);

function m#(Gearbox#(1, n, a)) mk1toNGearbox(Clock sClock, Reset sReset, Clock dClock, Reset dReset)
   provisos (IsModule#(m, c), Bits#(a, width), Add#(1, rest, n)) =
   mkGearbox(sClock, sReset, dClock, dReset);

endpackage
