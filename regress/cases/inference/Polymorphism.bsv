//// Local
function Bit#(n) twice(Bit#(n) x);
   function t same(t y) provisos (Bits#(t, size)) = unpack(pack(y));
   function Bit#(n) add(Bit#(n) y) = x + y;
   return same(True) ? add(same(x)) : 0;
endfunction

interface Sizer;
   method Integer sizeOf(t x) provisos (Bits#(t, n));
endinterface

Sizer sizer = interface Sizer;
   method Integer sizeOf(other x) provisos (Bits#(other, width)) = valueOf(width);
endinterface;

(* synthesize *)
module mkLocal();
   function Bool isEven(Integer n) = n == 0 || !isEven(n - 1);
   rule show;
      UInt#(4) three = 3;
      $display("%0d", twice(4'd2));
      $display("%0d %0d", sizer.sizeOf(three), isEven(4));
      $finish(0);
   endrule
endmodule
// prints: 4
// prints: 4 1

//// LocalsAreMonomorphic
function Bool f(Bit#(1) b);
   function same(x) = x;
   return same(True) && same(b) == 0;  // error: T0020
endfunction

//// Generalised
// flags: -let-gen
function Bool f(Bit#(1) b);
   function equal(x, y) = x == y;
   return equal(True, False) && equal(b, 0);
endfunction

//// PartialHeader
function Bool f(Bool b);
   function flip(int x) = !x;  // warning: P0221
   return flip(b);
endfunction

//// SynthesizedModulesArePlain
module [Module] mkPlain(); endmodule
(* synthesize *)
module mkOuter();
   mkPlain;
endmodule

//// VariableEscapes
function Bool f(Bool b);
   let outer = ?;
   function t g(t x) = outer;  // error: T0029
   return b;
endfunction

//// SizeFromItsSquare
typedef Bit#(TMul#(side, side)) Board#(numeric type side);
function Board#(side) board() = 0;
function Bool isEmpty(Bit#(side) row, Bit#(TMul#(side, side)) cells) = cells == board;
