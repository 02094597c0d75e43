//// Defaults
(* synthesize *)
module mkDefaults();
   rule show;
      Int#(8) least = -128;
      Bit#(4) nibble = 4'b1010;
      let unsized = 7;
      let sized = 3'd5;
      $display("%0d %0d %b %h", least, unsized, sized, ~0);
      $display("%b %b", unpack(nibble), nibble[2:1]);
      $finish(0);
   endrule
endmodule
// prints: -128 7 101 ffffffff
// prints: 1010 01

//// MinusIsPartOfTheLiteral
typedef struct { Real value; } Weight;
instance RealLiteral#(Weight);
   function fromReal(r) = Weight {value: r};
endinstance
Weight w = -1.5;

//// TooLarge
Bit#(4) x = 4'd16;  // error: T0132

//// TooNegative
Int#(4) x = -4'd9;  // error: T0132

//// WrongWidth
Bit#(4) x = 5'd1;  // error: T0060

//// RangeHasItsWidth
function Bit#(4) f(Bit#(8) x) = x[4:0];  // error: T0020

//// RangeBackwards
function Bit#(4) f(Bit#(8) x) = x[0:3];  // error: T0129

//// RangeWithEqualEnds
function Bool isSet(Bit#(8) x, Integer i) = x[i + 1:i + 1] == 1;

//// RangeOfUnknownWidth
function Bool isZero(Bit#(8) x, Integer i) = x[2 * i:i] == 0;  // error: T0035

//// RangeWithEndsALiteralApart
function Bit#(8) nibble(Bit#(16) x, Integer i) = signExtend(x[i + 3:i]);
function Bit#(8) padded(Bit#(16) x, Integer i) = x[i:i - 3];
