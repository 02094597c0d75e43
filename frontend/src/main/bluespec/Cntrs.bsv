// Counters that can be set, increased and decreased in one cycle.
package Cntrs;

export Count(..), UCount(..), ModArith, mkCount, mkUCount;

// The order in a cycle is _read, update, incr and decr, _write. The steps count after an update,
// but not after a _write.
interface Count#(type t);
   method Action incr(t val);
   method Action decr(t val);
   method Action update(t val);
   method Action _write(t val);
   method t _read();
endinterface

// A counter whose width is not part of its type.
interface UCount;
   method Action update(Integer val);
   method Action _write(Integer val);
   method Action incr(Integer val);
   method Action decr(Integer val);
   method Bool isEqual(Integer val);
   method Bool isLessThan(Integer val);
   method Bool isGreaterThan(Integer val);
endinterface

// The types whose arithmetic is that of their bits, modulo a power of two.
typeclass ModArith#(type t);
endtypeclass

instance ModArith#(Bit#(n));
endinstance

instance ModArith#(UInt#(n));
endinstance

instance ModArith#(Int#(n));
endinstance

import "BVI" Counter =
module counter#(Bit#(n) resetValue)(Count#(Bit#(n)));
   parameter width = valueOf(n);
   parameter init = resetValue;
   default_clock clk(CLK, (* unused *) CLK_GATE);
   default_reset rst(RST);
   method incr(DATA_A) enable(ADDA);
   method decr(DATA_B) enable(ADDB);  // adds, like incr
   method update(DATA_C) enable(SETC);
   method _write(DATA_F) enable(SETF);
   method Q_OUT _read();
   schedule _read CF _read;
   schedule _read SB (incr, decr, update, _write);
   schedule update SB (incr, decr, _write);
   schedule (incr, decr) SB _write;
   schedule incr CF decr;
   schedule incr C incr;
   schedule decr C decr;
   schedule update C update;
   schedule _write SBR _write;
endmodule

module mkCount#(t resetValue)(Count#(t)) provisos (Arith#(t), ModArith#(t), Bits#(t, n));
   Count#(Bit#(n)) nothing =
      interface Count;
         method incr(amount) = noAction;
         method decr(amount) = noAction;
         method update(value) = noAction;
         method _write(value) = noAction;
         method _read = 0;
      endinterface;
   Count#(Bit#(n)) _bits <- valueOf(n) == 0 ? \return (asIfc(nothing)) : counter(pack(resetValue));

   method incr(amount) = _bits.incr(pack(amount));
   method decr(amount) = _bits.decr(-pack(amount));
   method update(value) = _bits.update(pack(value));
   method _write(value) = _bits._write(pack(value));
   method _read = unpack(_bits._read);
endmodule

// The counter is the narrowest that holds the limit, and at least as wide as the witness.
function Module#(UCount) mkUCountFrom(UInt#(n) witness, Integer first, Integer limit);
   function UInt#(n) wrapped(Integer x) = fromInteger(mod(x, 2 ** valueOf(n)));
   function UCount view(Count#(UInt#(n)) count) =
      interface UCount;
         method update(value) = count.update(wrapped(value));
         method _write(value) = count._write(wrapped(value));
         method incr(amount) = count.incr(wrapped(amount));
         method decr(amount) = count.decr(wrapped(amount));
         method isEqual(value) = count._read == fromInteger(value);
         method isLessThan(value) = count._read < fromInteger(value);
         method isGreaterThan(value) = count._read > fromInteger(value);
      endinterface;
   UInt#(TAdd#(n, 1)) wider = 0;
   return limit < 2 ** valueOf(n) ? liftM(view, mkCount(fromInteger(first)))
                                  : mkUCountFrom(wider, first, limit);
endfunction

function m#(UCount) mkUCount(Integer initValue, Integer maxValue) provisos (IsModule#(m, c)) =
   maxValue < 0 || maxValue >= 2 ** 32
      ? error("the limit of a UCount must fit 32 bits, and " + integerToString(maxValue)
              + " does not")
      : liftModule(mkUCountFrom(UInt#(0)'(0), initValue, maxValue));

endpackage
