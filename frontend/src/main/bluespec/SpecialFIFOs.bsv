// Queues through which a value, or the room for one, passes within a cycle.
package SpecialFIFOs;

import FIFO::*;
import FIFOF::*;
import FIFOLevel::*;
import RevertingVirtualReg::*;

export mkPipelineFIFO, mkPipelineFIFOF, mkBypassFIFO, mkBypassFIFOF;
export mkSizedBypassFIFOF, mkBypassFIFOLevel, mkDFIFOF, mkSizedDFIFOF;

// One element in a concurrent register. The side with the lower port is scheduled first.
module oneSlot#(Integer enqPort, Integer deqPort)(FIFOF#(a)) provisos (Bits#(a, n));
   Reg#(Maybe#(a)) rv[3] <- mkCReg(3, tagged Invalid);
   Bool hasRoom = !isValid(rv[enqPort]);
   Bool hasElement = isValid(rv[deqPort]);

   method Action enq(a x) if (hasRoom) = rv[enqPort]._write(tagged Valid x);
   method Action deq if (hasElement) = rv[deqPort]._write(tagged Invalid);
   method a first if (hasElement) = validValue(rv[deqPort]);
   method Bool notFull = hasRoom;
   method Bool notEmpty = hasElement;
   method Action clear = rv[2]._write(tagged Invalid);
endmodule

// When full, it can be dequeued and then enqueued in one cycle.
function m#(FIFOF#(a)) mkPipelineFIFOF() provisos (IsModule#(m, c), Bits#(a, n)) = oneSlot(1, 0);

function m#(FIFO#(a)) mkPipelineFIFO() provisos (IsModule#(m, c), Bits#(a, n)) =
   liftM(fifofToFifo, mkPipelineFIFOF);

// When empty, it can be enqueued and then dequeued in one cycle.
function m#(FIFOF#(a)) mkBypassFIFOF() provisos (IsModule#(m, c), Bits#(a, n)) = oneSlot(0, 1);

function m#(FIFO#(a)) mkBypassFIFO() provisos (IsModule#(m, c), Bits#(a, n)) =
   liftM(fifofToFifo, mkBypassFIFOF);

// The two virtual registers put the methods that look at the queue before those that change it.
module mkSizedBypassFIFOF#(Integer depth)(FIFOF#(a)) provisos (Bits#(a, n));
   FIFOF#(a) stored <- mkUGSizedFIFOF(depth);
   RWire#(a) incoming <- mkRWire;
   PulseWire taken <- mkPulseWire;
   Reg#(Bool) beforeEnq <- mkRevertingVirtualReg(True);
   Reg#(Bool) beforeDeq <- mkRevertingVirtualReg(True);
   Bool hasRoom = beforeEnq && beforeDeq && stored.notFull;
   Bool hasElement = beforeDeq && (stored.notEmpty || isValid(incoming.wget));

   rule enqueue (incoming.wget matches tagged Valid .x &&& (stored.notEmpty || !taken));
      stored.enq(x);
   endrule

   rule dequeue (taken && stored.notEmpty);
      stored.deq;
   endrule

   method Action enq(a x) if (hasRoom);
      incoming.wset(x);
      beforeEnq <= False;
   endmethod

   method Action deq if (hasElement);
      taken.send;
      beforeDeq <= False;
   endmethod

   method a first if (hasElement) = stored.notEmpty ? stored.first : validValue(incoming.wget);
   method Bool notFull = hasRoom;
   method Bool notEmpty = hasElement;
   method Action clear = stored.clear;
endmodule

function m#(FIFOLevelIfc#(a, depth)) mkBypassFIFOLevel()
   provisos (IsModule#(m, c), Bits#(a, n), Log#(TAdd#(depth, 1), width)) =
   liftModule(mkLevels(mkSizedBypassFIFOF(valueOf(depth)), False));

// first and deq are always ready. When the queue is empty, first gives the default value.
module mkSizedDFIFOF#(Integer depth, a fallback)(FIFOF#(a)) provisos (Bits#(a, n));
   FIFOF#(a) stored <- mkGSizedFIFOF(False, True, depth);
   PulseWire taken <- mkPulseWire;

   rule dequeue (taken && stored.notEmpty);
      stored.deq;
   endrule

   method Action enq(a x) = stored.enq(x);
   method Action deq = taken.send;
   method a first = stored.notEmpty ? stored.first : fallback;
   method Bool notFull = stored.notFull;
   method Bool notEmpty = stored.notEmpty;
   method Action clear = stored.clear;
endmodule

function m#(FIFOF#(a)) mkDFIFOF(a fallback) provisos (IsModule#(m, c), Bits#(a, n)) =
   mkSizedDFIFOF(2, fallback);

endpackage
