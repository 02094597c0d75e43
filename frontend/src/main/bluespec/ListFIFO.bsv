// Queues of lists, all of one given length.
package ListFIFO;

import FIFO::*;
import FIFOF::*;
import List::*;
import RevertingVirtualReg::*;

export mkListFIFO, mkListFIFOF;

module mkListFIFOF#(Integer count)(FIFOF#(List#(a))) provisos (Bits#(a, n));
   List#(FIFOF#(a)) lanes <- replicateM(count, mkFIFOF);
   // As in bsc, enq and deq conflict: each both reads and writes this.
   Reg#(Bool) untouched <- mkRevertingVirtualReg(True);
   Action exclusively = when(untouched, untouched._write(False));

   function Action enqOf(FIFOF#(a) lane, a x) = lane.enq(x);
   function Action deqOf(FIFOF#(a) lane) = lane.deq;
   function Action clearOf(FIFOF#(a) lane) = lane.clear;
   function a firstOf(FIFOF#(a) lane) = lane.first;

   method enq(values) =
      length(values) == count
         ? joinActions(cons(exclusively, zipWith(enqOf, lanes, values)))
         : error("a queue of lists of " + integerToString(count) + " elements is given one of "
                 + integerToString(length(values)));
   method deq = joinActions(cons(exclusively, map(deqOf, lanes)));
   method first = map(firstOf, lanes);
   method notFull = head(lanes).notFull;
   method notEmpty = head(lanes).notEmpty;
   method clear = joinActions(map(clearOf, lanes));
endmodule

function m#(FIFO#(List#(a))) mkListFIFO(Integer count) provisos (IsModule#(m, c), Bits#(a, n)) =
   liftM(fifofToFifo, mkListFIFOF(count));

endpackage
