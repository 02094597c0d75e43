// One copy of a function's logic, shared by all its callers. Only one may call it in a cycle.
package UniqueWrappers;

export Wrapper(..), Wrapper2(..), Wrapper3(..), mkUniqueWrapper, mkUniqueWrapper2, mkUniqueWrapper3;

interface Wrapper#(type a, type r);
   method ActionValue#(r) func(a x);
endinterface

interface Wrapper2#(type a, type b, type r);
   method ActionValue#(r) func(a x, b y);
endinterface

interface Wrapper3#(type a, type b, type c, type r);
   method ActionValue#(r) func(a x, b y, c z);
endinterface

// A wire that returns what it is given. Unlike a call's argument, its result is the same expression
// for every caller.
import "BVI" RWire =
module mkShared(Wrapper#(a, a)) provisos (Bits#(a, n));
   parameter width = valueOf(n);
   default_clock clk();
   default_reset rst();
   method WGET func(WVAL) enable(WSET);
   schedule func C func;
   path(WVAL, WGET);
endmodule

module mkUniqueWrapper#(function r f(a x))(Wrapper#(a, r)) provisos (Bits#(a, an), Bits#(r, rn));
   Wrapper#(a, a) argument <- mkShared;
   method func(x) = liftM(f, argument.func(x));
endmodule

module mkUniqueWrapper2#(function r f(a x, b y))(Wrapper2#(a, b, r))
   provisos (Bits#(a, an), Bits#(b, bn), Bits#(r, rn));
   Wrapper#(Tuple2#(a, b), r) _paired <- mkUniqueWrapper(uncurry(f));
   method func(x, y) = _paired.func(tuple2(x, y));
endmodule

module mkUniqueWrapper3#(function r f(a x, b y, c z))(Wrapper3#(a, b, c, r))
   provisos (Bits#(a, an), Bits#(b, bn), Bits#(c, cn), Bits#(r, rn));
   Wrapper2#(Tuple2#(a, b), c, r) _paired <- mkUniqueWrapper2(uncurry(f));
   method func(x, y, z) = _paired.func(tuple2(x, y), z);
endmodule

endpackage
