// A register with a second way to write it, whose value is also read in the same cycle.
package BypassReg;

import ConfigReg::*;

export WReg(..), mkBypassReg;

interface WReg#(type a);
   method Action _write(a x);
   method Action bypass(a x);
   method a _read();
endinterface

module mkBypassReg#(a resetValue)(WReg#(a)) provisos (Bits#(a, n));
   Reg#(a) stored <- mkConfigReg(resetValue);
   RWire#(a) written <- mkRWire;
   RWire#(a) bypassed <- mkRWire;
   a current = fromMaybe(stored, bypassed.wget);

   (* fire_when_enabled, no_implicit_conditions *)
   rule store;
      stored <= fromMaybe(current, written.wget);
   endrule

   method _write(x) = written.wset(x);
   method bypass(x) = bypassed.wset(x);
   method _read = current;
endmodule

endpackage
