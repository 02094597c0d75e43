// Queues that tell how many elements they hold.
package FIFOLevel;

import ConfigReg::*;
import FIFOF::*;
import GetPut::*;
import RevertingVirtualReg::*;

export FIFOLevelIfc(..), FIFOCountIfc(..), SyncFIFOLevelIfc(..), SyncFIFOCountIfc(..);
export mkFIFOLevel, mkGFIFOLevel, mkFIFOCount, mkGFIFOCount, mkLevels;
export mkSyncFIFOLevel, mkSyncFIFOCount, mkGSyncFIFOCount;

typedef UInt#(TLog#(TAdd#(depth, 1))) Level#(numeric type depth);

interface FIFOLevelIfc#(type a, numeric type depth);
   method Action enq(a x1);
   method Action deq();
   method a first();
   method Action clear();
   method Bool notFull();
   method Bool notEmpty();
   method Bool isLessThan(Integer c1);
   method Bool isGreaterThan(Integer c1);
endinterface

interface FIFOCountIfc#(type a, numeric type depth);
   method Action enq(a sendData);
   method Action deq();
   method a first();
   method Bool notFull();
   method Bool notEmpty();
   method UInt#(TLog#(TAdd#(depth, 1))) count();
   method Action clear();
endinterface

// A count that is compared with a limit, which must be one that can tell two counts apart.
function Bool below(UInt#(n) count, Integer depth, Integer limit) =
   limit < 1 || limit > depth ? badLimit("isLessThan", limit, depth) : count < fromInteger(limit);

function Bool above(UInt#(n) count, Integer depth, Integer limit) =
   limit < 0 || limit > depth ? badLimit("isGreaterThan", limit, depth)
                              : count > fromInteger(limit);

function Bool badLimit(String name, Integer limit, Integer depth) =
   error(name + "(" + integerToString(limit) + ") is outside the range of a queue of depth "
         + integerToString(depth));

// The queue, with a count of its elements. Unless unordered, count is scheduled before the methods
// that change it, and no two of those can share a rule.
module [Module] mkCounted#(Module#(FIFOF#(a)) mkQueue, Bool unordered)(FIFOCountIfc#(a, depth));
   FIFOF#(a) _queue <- mkQueue;
   Reg#(Level#(depth)) countReg <- mkConfigReg(0);
   PulseWire r_enq <- mkPulseWire;
   PulseWire r_deq <- mkPulseWire;
   PulseWire r_clr <- mkPulseWire;
   Reg#(Bool) levelsValid <- mkRevertingVirtualReg(True);
   Action invalidate = unordered ? noAction : levelsValid._write(False);

   (* fire_when_enabled, no_implicit_conditions *)
   rule recount (r_enq != r_deq || r_clr);
      countReg <= r_clr ? 0 : (r_enq ? countReg + 1 : countReg - 1);
   endrule

   method Action enq(a x);
      _queue.enq(x);
      r_enq.send;
      invalidate;
   endmethod

   method Action deq;
      _queue.deq;
      r_deq.send;
      invalidate;
   endmethod

   method Action clear;
      _queue.clear;
      r_clr.send;
      invalidate;
   endmethod

   method first = _queue.first;
   method notFull = _queue.notFull;
   method notEmpty = _queue.notEmpty;
   method count = unordered || levelsValid ? countReg : 0;
endmodule

// Any queue of this depth, with its level.
module [Module] mkLevels#(Module#(FIFOF#(a)) mkQueue, Bool unordered)(FIFOLevelIfc#(a, depth));
   FIFOCountIfc#(a, depth) _counted <- mkCounted(mkQueue, unordered);

   method enq(x) = _counted.enq(x);
   method deq = _counted.deq;
   method first = _counted.first;
   method clear = _counted.clear;
   method notFull = _counted.notFull;
   method notEmpty = _counted.notEmpty;
   method isLessThan(limit) = below(_counted.count, valueOf(depth), limit);
   method isGreaterThan(limit) = above(_counted.count, valueOf(depth), limit);
endmodule

function m#(FIFOCountIfc#(a, depth)) mkGFIFOCount(Bool ugenq, Bool ugdeq, Bool ugcount)
   provisos (IsModule#(m, c), Bits#(a, n)) =
   liftModule(mkCounted(mkGSizedFIFOF(ugenq, ugdeq, valueOf(depth)), ugcount));

function m#(FIFOCountIfc#(a, depth)) mkFIFOCount() provisos (IsModule#(m, c), Bits#(a, n)) =
   mkGFIFOCount(False, False, False);

function m#(FIFOLevelIfc#(a, depth)) mkGFIFOLevel(Bool ugenq, Bool ugdeq, Bool ugcount)
   provisos (IsModule#(m, c), Bits#(a, n)) =
   liftModule(mkLevels(mkGSizedFIFOF(ugenq, ugdeq, valueOf(depth)), ugcount));

function m#(FIFOLevelIfc#(a, depth)) mkFIFOLevel() provisos (IsModule#(m, c), Bits#(a, n)) =
   mkGFIFOLevel(False, False, False);

`include "queues/SyncLevels.bsvi"

`define STREAM_ENDS(ifc) \
   instance ToGet#(ifc#(a, depth), a); \
      function toGet(f) = toGet(primActionBind(f.deq, constFn(primActionReturn(f.first)))); \
   endinstance \
   instance ToPut#(ifc#(a, depth), a); \
      function toPut(f) = toPut(f.enq); \
   endinstance

`STREAM_ENDS(FIFOLevelIfc)
`STREAM_ENDS(FIFOCountIfc)
`STREAM_ENDS(SyncFIFOLevelIfc)
`STREAM_ENDS(SyncFIFOCountIfc)

endpackage
