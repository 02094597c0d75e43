// Queues between two clocks whose edges are aligned, so that no synchronizers are needed.
package AlignedFIFOs;

import BRAMCore::*;
import Clocks::*;
import GetPut::*;
import Vector::*;

export Store(..), AlignedFIFO(..);
export mkRegStore, mkRegVectorStore, mkBRAMStore2W1R, mkBRAMStore1W2R;
export mkAlignedFIFO, mkUGAlignedFIFO;

// Where a queue keeps its elements: written in the source domain and read in the destination's.
// With a latency of 1, read ignores its index and gives what was prefetched a cycle before.
interface Store#(type index, type a, numeric type latency);
   method Action write(index idx, a value);
   method Action prefetch(index idx);
   method a read(index idx);
endinterface

// Methods named s... belong to the source domain, as does enq; the rest to the destination's.
interface AlignedFIFO#(type a);
   method Action enq(a x);
   method a first();
   method Action deq();
   method Bool dNotFull();
   method Bool dNotEmpty();
   method Bool sNotFull();
   method Bool sNotEmpty();
   method Action dClear();
   method Action sClear();
endinterface

instance ToGet#(AlignedFIFO#(a), a);
   function toGet(queue) = toGet(actionvalue queue.deq; return queue.first; endactionvalue);
endinstance

instance ToPut#(AlignedFIFO#(a), a);
   function toPut(queue) = toPut(queue.enq);
endinstance

module mkRegVectorStore(Clock sClock, Clock dClock, Store#(UInt#(w), a, 0) provided)
   provisos (Bits#(a, n));
   Vector#(TExp#(w), CrossingReg#(a)) slots
      <- replicateM(mkNullCrossingRegU(dClock, clocked_by sClock, reset_by noReset));
   method write(idx, value) = slots[idx]._write(value);
   method prefetch(idx) = noAction;
   method read(idx) = slots[idx].crossed;
endmodule

function m#(Store#(UInt#(0), a, 0)) mkRegStore(Clock sClock, Clock dClock)
   provisos (IsModule#(m, c), Bits#(a, n)) = mkRegVectorStore(sClock, dClock);

// A block RAM with a port on each clock. The last two writes, which are all that can follow a
// prefetch within one cycle of the slower clock, are also kept beside it.
module mkBRAMStore2W1R(Clock sClock, Reset sReset, Clock dClock, Reset dReset,
                       Store#(index, a, 1) provided)
   provisos (Bits#(a, n), Bits#(index, w), Eq#(index));
   BRAM_DUAL_PORT#(index, a) memory
      <- mkSyncBRAMCore2(2 ** valueOf(w), False, sClock, sReset, dClock, dReset);
   Vector#(2, CrossingReg#(Tuple2#(index, a))) recent
      <- replicateM(mkNullCrossingRegU(dClock, clocked_by sClock, reset_by noReset));
   Reg#(index) fetched <- mkRegU(clocked_by dClock, reset_by noReset);

   function a overlay(CrossingReg#(Tuple2#(index, a)) written, a older) =
      tpl_1(written.crossed) == fetched ? tpl_2(written.crossed) : older;

   method Action write(index idx, a value);
      memory.a.put(True, idx, value);
      recent[0] <= tuple2(idx, value);
      recent[1] <= recent[0];
   endmethod

   method Action prefetch(index idx);
      memory.b.put(False, idx, ?);
      fetched <= idx;
   endmethod

   method read(idx) = foldr(overlay, memory.b.read, recent);
endmodule

function m#(Store#(index, a, 1)) mkBRAMStore1W2R(Clock sClock, Reset sReset,
                                                 Clock dClock, Reset dReset)
   provisos (IsModule#(m, c), Bits#(a, n), Bits#(index, w), Eq#(index)) =
   mkBRAMStore2W1R(sClock, sReset, dClock, dReset);

import "BVI" ResetToBool =
module mkAssertedInAnyDomain#(Reset watched)(ReadOnly#(Bool));
   default_clock clk();
   default_reset no_reset;
   input_reset watched(RST) clocked_by(no_clock) = watched;
   method VAL _read();
   schedule _read CF _read;
endmodule

module mkEitherAsserted#(Reset first, Reset second)(ReadOnly#(Bool));
   let one <- mkAssertedInAnyDomain(first);
   let other <- mkAssertedInAnyDomain(second);
   method _read = one || other;
endmodule

// As mkAlignedFIFO, but an unguarded end is ready even when the queue is full, or empty.
module mkUGAlignedFIFO(Bool unguardedEnq, Bool unguardedDeq,
                       Clock sClock, Reset sReset, Clock dClock, Reset dReset,
                       Store#(index, a, latency) store, Bool allow_enq, Bool allow_deq,
                       AlignedFIFO#(a) provided)
   provisos (Bits#(a, n), Bits#(index, w), Eq#(index), Arith#(index));
   // Each counts elements, with one bit more than an index to tell a full queue from an empty one.
   CrossingReg#(Bit#(TAdd#(w, 1))) written
      <- mkNullCrossingRegA(dClock, 0, clocked_by sClock, reset_by sReset);
   CrossingReg#(Bit#(TAdd#(w, 1))) taken
      <- mkNullCrossingRegA(sClock, 0, clocked_by dClock, reset_by dReset);
   PulseWire enqueuing <- mkPulseWire(clocked_by sClock, reset_by sReset);
   PulseWire sClearing <- mkPulseWire(clocked_by sClock, reset_by sReset);
   PulseWire dequeuing <- mkPulseWire(clocked_by dClock, reset_by dReset);
   PulseWire dClearing <- mkPulseWire(clocked_by dClock, reset_by dReset);
   let sSeesReset <- mkEitherAsserted(sReset, dReset, clocked_by sClock);
   let dSeesReset <- mkEitherAsserted(sReset, dReset, clocked_by dClock);

   function index slot(Bit#(TAdd#(w, 1)) count) = unpack(truncate(count));
   function Bool isFull(Bit#(TAdd#(w, 1)) in, Bit#(TAdd#(w, 1)) out) =
      (in ^ out) == fromInteger(2 ** valueOf(w));

   let nextTaken = dClearing ? written.crossed : dequeuing ? taken + 1 : taken;
   if (valueOf(latency) > 1)
      errorM("an aligned FIFO needs a store whose latency is 0 or 1");
   if (valueOf(latency) == 1)
      rule prefetch;
         store.prefetch(slot(nextTaken));
      endrule

   Bool hasRoom = !isFull(written, taken.crossed);
   Bool hasElement = written.crossed != taken;
   Bool mayEnqueue = allow_enq && !sSeesReset;
   Bool mayDequeue = allow_deq && !dSeesReset;

   rule countWritten (enqueuing || sClearing);
      written <= sClearing ? taken.crossed : written + 1;
   endrule

   rule countTaken (dequeuing || dClearing);
      taken <= nextTaken;
   endrule

   method Action enq(a x) if (unguardedEnq || (hasRoom && mayEnqueue));
      store.write(slot(written), x);
      enqueuing.send;
   endmethod

   method first() if (unguardedDeq || (hasElement && !dSeesReset)) = store.read(slot(taken));
   method deq() if (unguardedDeq || (hasElement && mayDequeue)) = dequeuing.send;
   method dNotFull = !isFull(written.crossed, taken);
   method dNotEmpty = hasElement;
   method sNotFull = hasRoom;
   method sNotEmpty = written != taken.crossed;
   method dClear() if (mayDequeue) = dClearing.send;
   method sClear() if (mayEnqueue) = sClearing.send;
endmodule

// enq and deq are ready only in the cycles that allow_enq and allow_deq say.
function m#(AlignedFIFO#(a)) mkAlignedFIFO(Clock sClock, Reset sReset, Clock dClock, Reset dReset,
                                           Store#(index, a, latency) store,
                                           Bool allow_enq, Bool allow_deq)
   provisos (IsModule#(m, c), Bits#(a, n), Bits#(index, w), Eq#(index), Arith#(index)) =
   mkUGAlignedFIFO(False, False, sClock, sReset, dClock, dReset, store, allow_enq, allow_deq);

endpackage
