// Queues whose elements are kept in block RAM.
package BRAMFIFO;

import BRAMCore::*;
import Clocks::*;
import ConfigReg::*;
import FIFO::*;
import FIFOF::*;
import GrayCounter::*;

export mkSizedBRAMFIFO, mkSizedBRAMFIFOF, mkUnguardedBRAMFIFOF;
export mkSyncBRAMFIFO, mkSyncBRAMFIFOToCC, mkSyncBRAMFIFOFromCC;

// The witness is as wide as an address. The read port always follows the oldest element; one that
// was written in the last cycle is not in the memory's output yet, and comes from a register.
module mkLocal#(Bit#(aw) witness, Integer depth, Bool unguarded)(FIFOF#(a)) provisos (Bits#(a, n));
   BRAM_DUAL_PORT#(Bit#(aw), a) memory <- mkBRAMCore2(0, False);
   Reg#(Bit#(TAdd#(aw, 1))) written <- mkConfigReg(0);
   Reg#(Bit#(TAdd#(aw, 1))) read <- mkConfigReg(0);
   Reg#(Maybe#(a)) fresh <- mkConfigReg(tagged Invalid);
   RWire#(a) incoming <- mkRWire;
   PulseWire taken <- mkPulseWire;
   PulseWire cleared <- mkPulseWire;
   Bool hasRoom = written - read != fromInteger(depth);
   Bool hasElement = written != read;

   // Going through a wire puts the rules that call first after those that do not, as in bsc.
   Wire#(a) head <- mkBypassWire;

   (* fire_when_enabled, no_implicit_conditions *)
   rule present;
      head <= fromMaybe(memory.b.read, fresh);
   endrule

   (* fire_when_enabled, no_implicit_conditions *)
   rule advance;
      Bit#(TAdd#(aw, 1)) oldest = taken ? read + 1 : read;
      if (incoming.wget matches tagged Valid .x)
         memory.a.put(True, truncate(written), x);
      memory.b.put(False, truncate(oldest), ?);
      fresh <= oldest == written ? incoming.wget : tagged Invalid;
      written <= cleared ? 0 : (isValid(incoming.wget) ? written + 1 : written);
      read <= cleared ? 0 : oldest;
   endrule

   method enq(x) if (unguarded || hasRoom) = incoming.wset(x);
   method deq if (unguarded || hasElement) = taken.send;
   method first if (unguarded || hasElement) = head;
   method notFull = hasRoom;
   method notEmpty = hasElement;
   method clear = cleared.send;
endmodule

function Module#(FIFOF#(a)) localFrom(Bit#(aw) witness, Integer depth, Bool unguarded)
   provisos (Bits#(a, n));
   Bit#(TAdd#(aw, 1)) wider = 0;
   return depth <= 2 ** valueOf(aw) ? mkLocal(witness, depth, unguarded)
                                    : localFrom(wider, depth, unguarded);
endfunction

function t withDepth(Integer depth, t queue) =
   depth < 1 ? error("a FIFO cannot have the depth " + integerToString(depth)) : queue;

function m#(FIFOF#(a)) mkSizedBRAMFIFOF(Integer depth) provisos (IsModule#(m, c), Bits#(a, n)) =
   liftModule(withDepth(depth, localFrom(pack(False), depth, False)));

function m#(FIFOF#(a)) mkUnguardedBRAMFIFOF(Integer depth) provisos (IsModule#(m, c), Bits#(a, n)) =
   liftModule(withDepth(depth, localFrom(pack(False), depth, True)));

function m#(FIFO#(a)) mkSizedBRAMFIFO(Integer depth) provisos (IsModule#(m, c), Bits#(a, n)) =
   liftM(fifofToFifo, mkSizedBRAMFIFOF(depth));

// Each side sees the other's count late, which can only make it wait longer.
module mkCrossing#(Bit#(aw) witness, Integer depth, Clock sClk, Reset sRst, Clock dClk, Reset dRst)
                  (SyncFIFOIfc#(a)) provisos (Bits#(a, n));
   BRAM_DUAL_PORT#(Bit#(aw), a) memory <- mkSyncBRAMCore2(0, False, sClk, sRst, dClk, dRst);
   GrayCounter#(TAdd#(aw, 1)) written <-
      mkGrayCounter(grayEncode(0), dClk, dRst, clocked_by sClk, reset_by sRst);
   GrayCounter#(TAdd#(aw, 1)) read <-
      mkGrayCounter(grayEncode(0), sClk, sRst, clocked_by dClk, reset_by dRst);
   PulseWire taken <- mkPulseWire(clocked_by dClk, reset_by dRst);
   Bool hasRoom = written.sReadBin - read.dReadBin != fromInteger(depth);
   Bool hasElement = written.dReadGray != read.sReadGray;

   (* fire_when_enabled, no_implicit_conditions *)
   rule prefetch;
      memory.b.put(False, truncate(taken ? read.sReadBin + 1 : read.sReadBin), ?);
   endrule

   method Action enq(a x) if (hasRoom);
      memory.a.put(True, truncate(written.sReadBin), x);
      written.incr;
   endmethod

   method deq if (hasElement) = primActionJoin(taken.send, read.incr);
   method first if (hasElement) = memory.b.read;
   method notFull = hasRoom;
   method notEmpty = hasElement;
endmodule

function Module#(SyncFIFOIfc#(a)) crossingFrom(Bit#(aw) witness, Integer depth, Clock sClk,
                                               Reset sRst, Clock dClk, Reset dRst)
   provisos (Bits#(a, n));
   Bit#(TAdd#(aw, 1)) wider = 0;
   return depth <= 2 ** valueOf(aw) ? mkCrossing(witness, depth, sClk, sRst, dClk, dRst)
                                    : crossingFrom(wider, depth, sClk, sRst, dClk, dRst);
endfunction

function m#(SyncFIFOIfc#(a)) mkSyncBRAMFIFO(Integer depth, Clock sClkIn, Reset sRstIn,
                                            Clock dClkIn, Reset dRstIn)
   provisos (IsModule#(m, c), Bits#(a, n)) =
   liftModule(withDepth(depth, crossingFrom(pack(False), depth, sClkIn, sRstIn, dClkIn, dRstIn)));

module mkSyncBRAMFIFOToCC#(Integer depth, Clock sClkIn, Reset sRstIn)(SyncFIFOIfc#(a))
   provisos (Bits#(a, n));
   Clock clock <- exposeCurrentClock;
   Reset reset <- exposeCurrentReset;
   SyncFIFOIfc#(a) _queue <- mkSyncBRAMFIFO(depth, sClkIn, sRstIn, clock, reset);
   return _queue;
endmodule

module mkSyncBRAMFIFOFromCC#(Integer depth, Clock dClkIn, Reset dRstIn)(SyncFIFOIfc#(a))
   provisos (Bits#(a, n));
   Clock clock <- exposeCurrentClock;
   Reset reset <- exposeCurrentReset;
   SyncFIFOIfc#(a) _queue <- mkSyncBRAMFIFO(depth, clock, reset, dClkIn, dRstIn);
   return _queue;
endmodule

endpackage
