// Queues that take and give several elements in a cycle.
package MIMO;

import ConfigReg::*;
import DefaultValue::*;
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

// The elements are kept in order from position zero, and the rest of the storage holds the filler.
module mkShifting#(Bool unguarded, t filler)(MIMO#(max_in, max_out, size, t))
   provisos (Bits#(t, n));
   Reg#(Vector#(size, t)) storage <- mkConfigReg(replicate(filler));
   Reg#(LUInt#(size)) held <- mkConfigReg(0);
   RWire#(Tuple2#(LUInt#(max_in), Vector#(max_in, t))) arriving <- mkRWire;
   Wire#(LUInt#(max_out)) leaving <- mkDWire(0);
   PulseWire cleared <- mkPulseWire;
   LUInt#(size) room = fromInteger(valueOf(size)) - held;

   (* fire_when_enabled, no_implicit_conditions *)
   rule advance;
      LUInt#(max_in) added = isValid(arriving.wget) ? tpl_1(validValue(arriving.wget)) : 0;
      function t incoming(Integer i) =
         i < valueOf(max_in) && fromInteger(i) < added ? primSecond(validValue(arriving.wget))[i]
                                                       : filler;
      LUInt#(size) kept = held - resized(leaving);
      Vector#(size, t) ahead = shiftOutFrom0(filler, storage._read, leaving._read);
      Vector#(size, t) behind = shiftOutFromN(filler, genWith(incoming), kept);
      function t element(Integer i) = fromInteger(i) < kept ? ahead[i] : behind[i];

      storage <= cleared ? replicate(filler) : genWith(element);
      held <= cleared ? 0 : kept + resized(added);
   endrule

   method enq(added, data) if (unguarded || room != 0) = arriving.wset(tuple2(added, data));
   method first if (unguarded || held != 0) = genWith(select(storage));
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
   mkShifting(cfg.unguarded, unpack(0));

// The storage is registers, whatever the configuration asks for.
function m#(MIMO#(max_in, max_out, size, t)) mkMIMO(MIMOConfiguration cfg)
   provisos (IsModule#(m, c), Bits#(t, n), Add#(i, max_in, size), Add#(o, max_out, size)) =
   mkMIMOReg(cfg);

function m#(MIMO#(max_in, max_out, size, t)) mkMIMOV()
   provisos (IsModule#(m, c), Bits#(t, n), DefaultValue#(t), Add#(i, max_in, size),
             Add#(o, max_out, size)) = mkShifting(False, defaultValue);

endpackage
