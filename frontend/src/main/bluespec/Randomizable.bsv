// Random values for test benches, drawn from the simulator's $random.
package Randomizable;

import GetPut :: *;

export Control(..), Randomize(..), Randomizable(..);
export mkGenericRandomizer, mkConstrainedRandomizer, mkSpecialRandomizer, randomizeToGet;

interface Control;
   method Action init();
endinterface

interface Randomize#(type t);
   interface Control cntrl;
   method ActionValue#(t) next();  // ready from the cycle after init
endinterface

typeclass Randomizable#(type t);
   module mkRandomizer(Randomize#(t));
endtypeclass

interface Source#(numeric type n);
   method Bit#(n) value();
   method Action advance();
endinterface

import "BVI" ConstrainedRandom =
module mkSource#(Bit#(n) least, Bit#(n) most)(Source#(n));
   parameter width = valueOf(n);
   parameter min = least;
   parameter max = most;
   default_clock clk(CLK, (* unused *) CLK_GATE);
   default_reset rst(RST);
   method OUT value();
   method advance() enable(EN);
   schedule value CF (value, advance);
   schedule advance C advance;
endmodule

// The bounds must be known at compile time.
module mkConstrainedRandomizer#(t least, t most)(Randomize#(t)) provisos (Bits#(t, n));
   Source#(n) _source <- mkSource(pack(least), pack(most));
   Reg#(Bool) initialized <- mkReg(False);

   rule idle (!initialized);
      _source.advance;
   endrule

   interface Control cntrl;
      method Action init();
         initialized <= True;
      endmethod
   endinterface

   method ActionValue#(t) next() if (initialized);
      _source.advance;
      return unpack(_source.value);
   endmethod
endmodule

function m#(Randomize#(t)) mkGenericRandomizer()
   provisos (IsModule#(m, c), Bits#(t, n), Bounded#(t)) =
   mkConstrainedRandomizer(minBound, maxBound);

// The type's own randomizer, with each value passed through adjust.
module mkSpecialRandomizer#(function t adjust(t x))(Randomize#(t)) provisos (Randomizable#(t));
   Randomize#(t) _plain <- mkRandomizer;
   interface cntrl = _plain.cntrl;
   method next = liftM(adjust, _plain.next);
endmodule

function Get#(t) randomizeToGet(Randomize#(t) source) = toGet(source.next);

endpackage
