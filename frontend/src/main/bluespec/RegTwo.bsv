// A register with two write methods. When both are called, setA wins.
package RegTwo;

export RegTwo(..), mkRegTwo, mkRegTwoU;

interface RegTwo#(type a);
   method Action setA(a _1);
   method Action setB(a _1);
   method a get();
endinterface

module withTwoWriters#(module#(Reg#(a)) mkStorage)(RegTwo#(a)) provisos (Bits#(a, n));
   Reg#(a) _stored <- mkStorage;
   RWire#(a) first <- mkRWireSBR;
   RWire#(a) second <- mkRWireSBR;

   (* fire_when_enabled, no_implicit_conditions *)
   rule store (isValid(first.wget) || isValid(second.wget));
      _stored <= fromMaybe(validValue(second.wget), first.wget);
   endrule

   method setA(x) = first.wset(x);
   method setB(x) = second.wset(x);
   method get = _stored;
endmodule

function m#(RegTwo#(a)) mkRegTwo(a resetValue) provisos (IsModule#(m, c), Bits#(a, n)) =
   withTwoWriters(mkReg(resetValue));

function m#(RegTwo#(a)) mkRegTwoU() provisos (IsModule#(m, c), Bits#(a, n)) =
   withTwoWriters(mkRegU);

endpackage
