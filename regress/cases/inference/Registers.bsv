// Where _read and _write are put in, and where they are not.
import Vector :: *;

typedef struct { UInt#(4) low; Vector#(2, Bool) flags; } Pair deriving (Bits);

interface Counted;
   method UInt#(4) _read;
   method Bool isZero;
endinterface

//// Reads


(* synthesize *)
module mkReads();
   Reg#(UInt#(4)) r <- mkReg(3);
   Reg#(Pair) p <- mkReg(Pair {low: 5, flags: replicate(True)});
   Vector#(2, Reg#(UInt#(4))) v <- replicateM(mkReg(7));
   Counted c = interface Counted; method _read = r; method isZero = r == 0; endinterface;
   rule show;
      let value = r;
      $display("%0d %0d %0d %0d", value + 1, p.low, p.flags[1], v[1]);
      $display("%0d %0d", c, c.isZero);
      $finish(0);
   endrule
endmodule
// prints: 4 5 1 7
// prints: 3 0

//// Writes
(* synthesize *)
module mkWrites();
   Reg#(Bool) done <- mkReg(False);
   Reg#(Pair) p <- mkReg(Pair {low: 5, flags: replicate(False)});
   Reg#(Bit#(8)) bits <- mkReg(0);
   Vector#(2, Reg#(Bit#(4))) v <- replicateM(mkReg(0));
   Vector#(3, Reg#(UInt#(4))) w <- replicateM(mkReg(0));
   rule write (!done);
      p.flags[1] <= True;
      bits[5:4] <= 3;
      v[1][2] <= 1;
      let kept = asReg(w[0]);
      kept <= 1;
      let chosen = select(w, 1);
      chosen <= 2;
      asIfc(w[2]) <= 3;
      done <= True;
   endrule
   rule show (done);
      $display("%0d %b %h %b %0d %0d %0d", p.low, p.flags, bits, v[1], w[0], w[1], w[2]);
      $finish(0);
   endrule
endmodule
// prints: 5 10 30 0100 1 2 3

//// LetReads
function Action f(Reg#(Bool) r) = action
   let copy = r;
   copy <= True;  // error: T0066 Bool
endaction;

//// ElementIsNoRegister
function Action f(Vector#(2, Bool) v) = action
   v[0] <= True;  // error: T0097
endaction;

//// StructIsNotRead
typedef struct { Bool _read; } Box;
function Bool f(Box b) = b;  // error: T0020 Box

//// CallsAreNotRead
function Reg#(t) same(Reg#(t) r) = r;
function Bool f(Reg#(Bool) r) = same(r);  // error: T0080
