// Queues whose methods are ready only when they can succeed. They hold two elements unless their
// name says otherwise. A full "L" queue can be dequeued and then enqueued in one cycle.
package FIFO;

import FIFOF::*;

export FIFO(..), fifofToFifo;
export mkFIFO, mkFIFO1, mkSizedFIFO, mkDepthParamFIFO;
export mkLFIFO, mkLSizedFIFO, mkDepthParamLFIFO;

interface FIFO#(type a);
   method Action enq(a _1);
   method Action deq();
   method a first();
   method Action clear();
endinterface

function FIFO#(a) fifofToFifo(FIFOF#(a) f) =
   interface FIFO;
      method enq(x) = f.enq(x);
      method deq = f.deq;
      method first = f.first;
      method clear = f.clear;
   endinterface;

function m#(FIFO#(a)) mkFIFO() provisos (IsModule#(m, c), Bits#(a, n)) =
   liftM(fifofToFifo, mkFIFOF);

function m#(FIFO#(a)) mkFIFO1() provisos (IsModule#(m, c), Bits#(a, n)) =
   liftM(fifofToFifo, mkFIFOF1);

function m#(FIFO#(a)) mkSizedFIFO(Integer depth) provisos (IsModule#(m, c), Bits#(a, n)) =
   liftM(fifofToFifo, mkSizedFIFOF(depth));

function m#(FIFO#(a)) mkDepthParamFIFO(UInt#(32) depth) provisos (IsModule#(m, c), Bits#(a, n)) =
   liftM(fifofToFifo, mkDepthParamFIFOF(depth));

function m#(FIFO#(a)) mkLFIFO() provisos (IsModule#(m, c), Bits#(a, n)) =
   liftM(fifofToFifo, mkLFIFOF);

function m#(FIFO#(a)) mkLSizedFIFO(Integer depth) provisos (IsModule#(m, c), Bits#(a, n)) =
   liftM(fifofToFifo, mkLSizedFIFOF(depth));

function m#(FIFO#(a)) mkDepthParamLFIFO(UInt#(32) depth) provisos (IsModule#(m, c), Bits#(a, n)) =
   liftM(fifofToFifo, mkDepthParamLFIFOF(depth));

endpackage
