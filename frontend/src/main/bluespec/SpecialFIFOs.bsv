// Queues through which a value, or the room for one, passes within a cycle.
package SpecialFIFOs;

import FIFO::*;
import FIFOF::*;

export mkPipelineFIFO, mkPipelineFIFOF, mkBypassFIFO, mkBypassFIFOF, mkSizedBypassFIFOF, mkDFIFOF;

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

module mkSizedBypassFIFOF#(Integer depth)(FIFOF#(a)) provisos (Bits#(a, n));
   FIFOF#(a) stored <- mkUGSizedFIFOF(depth);
   RWire#(a) incoming <- mkRWire;
   PulseWire taken <- mkPulseWire;
   Bool hasElement = stored.notEmpty || isValid(incoming.wget);

   rule move;
      if (incoming.wget matches tagged Valid .x &&& (stored.notEmpty || !taken))
         stored.enq(x);
      if (taken && stored.notEmpty)
         stored.deq;
   endrule

   method Action enq(a x) if (stored.notFull) = incoming.wset(x);
   method Action deq if (hasElement) = taken.send;
   method a first if (hasElement) = stored.notEmpty ? stored.first : validValue(incoming.wget);
   method Bool notFull = stored.notFull;
   method Bool notEmpty = hasElement;
   method Action clear = stored.clear;
endmodule

// first and deq are always ready. When the queue is empty, first gives the default value.
module mkDFIFOF#(a fallback)(FIFOF#(a)) provisos (Bits#(a, n));
   FIFOF#(a) stored <- mkGFIFOF(False, True);

   method Action enq(a x) = stored.enq(x);
   method Action deq = stored.notEmpty ? stored.deq : noAction;
   method a first = stored.notEmpty ? stored.first : fallback;
   method Bool notFull = stored.notFull;
   method Bool notEmpty = stored.notEmpty;
   method Action clear = stored.clear;
endmodule

endpackage
