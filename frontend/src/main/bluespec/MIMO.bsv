// Queues that take and give several elements in a cycle.
package MIMO;

import BRAMFIFO::*;
import ConfigReg::*;
import DefaultValue::*;
import FIFOF::*;
import Vector::*;

export MIMO(..), MIMOConfiguration(..), LUInt, mkMIMO, mkMIMOReg, mkMIMOV;

// A number from zero to n.
typedef UInt#(TLog#(TAdd#(n, 1))) LUInt#(numeric type n);

typedef struct {
   Bool unguarded;
   Bool bram_based;
} MIMOConfiguration deriving (Eq);

instance DefaultValue#(MIMOConfiguration);
   defaultValue = MIMOConfiguration { unguarded: False, bram_based: False };
endinstance

interface MIMO#(numeric type max_in, numeric type max_out, numeric type size, type t);
   method Action enq(LUInt#(max_in) count, Vector#(max_in, t) data);
   method Vector#(max_out, t) first();
   method Action deq(LUInt#(max_out) count);
   (* always_ready *) method Bool enqReady();
   (* always_ready *) method Bool enqReadyN(LUInt#(max_in) count);
   (* always_ready *) method Bool deqReady();
   (* always_ready *) method Bool deqReadyN(LUInt#(max_out) count);
   (* always_ready *) method LUInt#(size) count();
   method Action clear();
endinterface

function UInt#(m) resized(UInt#(n) x) = unpack(primBitSlice(pack(x), 0));

// Where the elements are kept.
interface Storage#(numeric type max_in, numeric type max_out, numeric type size, type t);
   method Vector#(max_out, t) oldest();
   // Called in every cycle, with how many elements stay, and how many leave and arrive.
   method Action change(LUInt#(size) kept, LUInt#(max_out) removed, LUInt#(max_in) added,
                        Vector#(max_in, t) values);
   method Action clear();
endinterface

// The elements are in order from position zero, and the rest of the register holds the filler.
module mkShifting#(t filler)(Storage#(max_in, max_out, size, t))
   provisos (Bits#(t, n), Add#(o, max_out, size));
   Reg#(Vector#(size, t)) storage <- mkConfigReg(replicate(filler));

   method oldest = genWith(select(storage));

   method change(kept, removed, added, values);
      function t incoming(Integer i) =
         i < valueOf(max_in) && fromInteger(i) < added ? values[i] : filler;
      Vector#(size, t) ahead = shiftOutFrom0(filler, storage._read, removed);
      Vector#(size, t) behind = shiftOutFromN(filler, genWith(incoming), kept);
      function t element(Integer i) = fromInteger(i) < kept ? ahead[i] : behind[i];
      return storage._write(genWith(element));
   endmethod

   method clear = storage._write(replicate(filler));
endmodule

// The elements are dealt out in turn to so many queues that none moves two in a cycle.
module mkBanked(Storage#(max_in, max_out, size, t))
   provisos (Bits#(t, n), Max#(max_in, max_out, banks));
   Integer bankCount = valueOf(banks);
   Vector#(banks, FIFOF#(t)) queues <-
      replicateM(mkUnguardedBRAMFIFOF(div(valueOf(size) + bankCount - 1, bankCount) + 1));
   Reg#(LUInt#(TMul#(2, banks))) front <- mkConfigReg(0);  // the bank of the oldest element
   Reg#(LUInt#(TMul#(2, banks))) back <- mkConfigReg(0);   // the bank of the next to arrive

   function LUInt#(TMul#(2, banks)) wrapped(LUInt#(TMul#(2, banks)) bank) =
      bank >= fromInteger(bankCount) ? bank - fromInteger(bankCount) : bank;

   // Without aggressive conditions, this makes first wait until no bank is empty, as bsc's does.
   function t headOf(FIFOF#(t) queue) =
      queue.notEmpty ? when(queue.notEmpty, queue.first) : unpack(0);
   Vector#(banks, t) heads = map(headOf, queues);
   function t nth(Integer i) = heads[wrapped(front + fromInteger(i))];

   method oldest = genWith(nth);

   method Action change(LUInt#(size) kept, LUInt#(max_out) removed, LUInt#(max_in) added,
                        Vector#(max_in, t) values);
      for (Integer bank = 0; bank < bankCount; bank = bank + 1) begin
         LUInt#(TMul#(2, banks)) turnIn = wrapped(fromInteger(bank + bankCount) - back);
         LUInt#(TMul#(2, banks)) turnOut = wrapped(fromInteger(bank + bankCount) - front);
         if (turnIn < resized(added)) queues[bank].enq(values[turnIn]);
         if (turnOut < resized(removed)) queues[bank].deq;
      end
      front <= wrapped(front + resized(removed));
      back <= wrapped(back + resized(added));
   endmethod

   method Action clear;
      for (Integer bank = 0; bank < bankCount; bank = bank + 1)
         queues[bank].clear;
      front <= 0;
      back <= 0;
   endmethod
endmodule

module mkCounting#(Bool unguarded, module#(Storage#(max_in, max_out, size, t)) mkStorage)
                  (MIMO#(max_in, max_out, size, t)) provisos (Bits#(t, n));
   Storage#(max_in, max_out, size, t) _storage <- mkStorage;
   Reg#(LUInt#(size)) held <- mkConfigReg(0);
   RWire#(Tuple2#(LUInt#(max_in), Vector#(max_in, t))) arriving <- mkRWire;
   Wire#(LUInt#(max_out)) leaving <- mkDWire(0);
   PulseWire cleared <- mkPulseWire;
   LUInt#(size) room = fromInteger(valueOf(size)) - held;

   (* fire_when_enabled, no_implicit_conditions *)
   rule advance;
      LUInt#(max_in) added = isValid(arriving.wget) ? tpl_1(validValue(arriving.wget)) : 0;
      LUInt#(size) kept = held - resized(leaving);
      if (cleared)
         _storage.clear;
      else
         _storage.change(kept, leaving, added, primSecond(validValue(arriving.wget)));
      held <= cleared ? 0 : kept + resized(added);
   endrule

   method enq(added, data) if (unguarded || room != 0) = arriving.wset(tuple2(added, data));
   method first if (unguarded || held != 0) = _storage.oldest;
   method deq(removed) if (unguarded || held != 0) = leaving._write(removed);
   method enqReady = room != 0;
   method enqReadyN(wanted) = room >= resized(wanted);
   method deqReady = held != 0;
   method deqReadyN(wanted) = held >= resized(wanted);
   method count = held;
   method clear = cleared.send;
endmodule

function m#(MIMO#(max_in, max_out, size, t)) mkMIMOReg(MIMOConfiguration cfg)
   provisos (IsModule#(m, c), Bits#(t, n), Add#(i, max_in, size), Add#(o, max_out, size)) =
   mkCounting(cfg.unguarded, mkShifting(unpack(0)));

function m#(MIMO#(max_in, max_out, size, t)) mkMIMO(MIMOConfiguration cfg)
   provisos (IsModule#(m, c), Bits#(t, n), Add#(i, max_in, size), Add#(o, max_out, size)) =
   cfg.bram_based ? mkCounting(cfg.unguarded, mkBanked) : mkMIMOReg(cfg);

function m#(MIMO#(max_in, max_out, size, t)) mkMIMOV()
   provisos (IsModule#(m, c), Bits#(t, n), DefaultValue#(t), Add#(i, max_in, size),
             Add#(o, max_out, size)) = mkCounting(False, mkShifting(defaultValue));

endpackage
