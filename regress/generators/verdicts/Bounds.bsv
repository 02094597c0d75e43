// Indices, ranges, literals, divisors, assertions and dead branches.
import Assert::*;
import FIFO::*;
import List::*;
import Vector::*;

function Bit#(1) oneTooFar(Vector#(n, Bit#(1)) v);
   Bit#(1) sum = 0;
   for (Integer i = 0; i <= valueOf(n); i = i + 1)
      sum = sum ^ v[i]; // refuted: n = 1, i = 1
   return sum;
endfunction

function Bit#(1) justFarEnough(Vector#(n, Bit#(1)) v);
   Bit#(1) sum = 0;
   for (Integer i = 0; i < valueOf(n); i = i + 1)
      sum = sum ^ v[i]; // proved
   return sum;
endfunction

function Bit#(n) spread(Vector#(4, Bit#(1)) lanes);
   Bit#(n) result = 0;
   for (Integer i = 0; i < valueOf(n); i = i + 1)
      result[i] = lanes[i]; // refuted: n = 5, i = 4 ... `Add#(n, _, 4)`
   return result;
endfunction

Bit#(4) theOnlyInstance = spread(Vector::replicate(0));

function t top(Vector#(n, t) v) = v[valueOf(n) - 1]; // refuted: n = 0 ... `Add#(1, _, n)`

function t topOfSome(Vector#(n, t) v) provisos (Add#(1, m, n)) = v[valueOf(n) - 1]; // proved

function Bit#(8) lowByte(Bit#(n) x);
   Bit#(8) y = x[valueOf(n) - 1:0]; // refuted: n = 9 // padded: n = 1
   return y;
endfunction

function Bit#(n) nestedTests(Bit#(n) x);
   if (valueOf(n) > 16)
      if (valueOf(n) < 8) // dead
         x = ~x;
   if (valueOf(n) < 16)
      if (valueOf(n) < 8)
         x = -x;
   return x;
endfunction

function Bit#(n) defensive(Bit#(n) x) provisos (Add#(1, m, n));
   if (valueOf(n) == 0)
      return error("no bits"); // proved
   else
      return ~x;
endfunction

function Integer perLane(Bit#(n) x, Bit#(lanes) y) =
   div(valueOf(n), valueOf(lanes)); // refuted: lanes = 0

function Bit#(n) plusThree(Bit#(n) x) = x + 3; // refuted: n = 1 ... `Add#(2, _, n)`

module mkEven(ReadOnly#(Bit#(n))) provisos (Add#(1, m, n));
   staticAssert(mod(valueOf(n), 2) == 0, "n is even"); // refuted: n = 1 ... `Mul#(2, _, n)`
   Reg#(Bit#(n)) r <- mkRegU;
   method _read = zeroExtend(r[1]); // proved
endmodule

// A guard on an Integer argument is a precondition.
function Bit#(1) guardedBit(Bit#(n) x, Integer k);
   if (k < 0 || k >= valueOf(n))
      return error("no such bit"); // precondition
   else
      return x[k]; // proved
endfunction

function Bit#(1) meetsIt(Bit#(n) x) provisos (Add#(3, m, n)) = guardedBit(x, 2); // proved

function Bit#(1) missesIt(Bit#(n) x) = guardedBit(x, 2); // refuted: n = 1 ... no such bit

module mkDeep#(Integer depth)(FIFO#(Bool));
   let queue <- mkSizedFIFO(depth); // precondition
   return queue;
endmodule

module mkShallow(FIFO#(Bit#(n)));
   let queue <- mkSizedFIFO(valueOf(n) - 1); // refuted: n = 1 ... depth 0
   return queue;
endmodule

module mkPointer(ReadOnly#(Bit#(n)));
   Reg#(Bit#(TLog#(n))) pointer <- mkRegU; // refuted: n = 0
   method _read = 0;
endmodule

// An index of no bits is the constant zero.
function t anyElement(Vector#(n, t) v, UInt#(w) index) = v[index]; // refuted: n = 0, w = 0

function Bit#(1) unusedBinding(Bit#(n) x);
   Bit#(1) beyond = x[valueOf(n)];
   return parity(x);
endfunction

function Bit#(1) usedOnlyWhereSafe(Bit#(n) x);
   Bit#(1) third = x[2]; // proved
   return valueOf(n) > 2 ? third : 0;
endfunction

// An untested argument passes on the precondition of the operation that it goes to.
function Bit#(1) bitAt(Bit#(n) x, Integer k) = x[k]; // precondition

function Bit#(1) wronglyTested(Bit#(n) x, Integer k) =
   k >= 0 && k <= valueOf(n) ? x[k] : 0; // refuted: n = 1, k = 1

function t notYet() = error("not written"); // precondition

function Vector#(n, Bool) oneLonger(Vector#(n, Bool) v) =
   toVector(List::cons(True, toList(v))); // refuted: n = 1

interface Position#(numeric type n);
   method UInt#(TLog#(n)) position;
endinterface

module mkPosition(Position#(n));
   Reg#(UInt#(TLog#(n))) held <- mkRegU; // refuted: n = 0
   method position = held;
endmodule
