// Run-time values where elaboration needs constants.
import Vector::*;

module mkLoopOnState(Empty);
   Reg#(UInt#(32)) r <- mkReg(0);
   Reg#(UInt#(32)) total <- mkReg(0);
   rule add;
      UInt#(32) limit = r + 1;
      UInt#(32) sum = 0;
      for (UInt#(32) i = 0; i < limit; i = i + 1) // refuted X1102: kept as `limit`
         sum = sum + i;
      total <= sum;
   endrule
endmodule

module mkChosenByState(Empty);
   Reg#(UInt#(32)) r <- mkReg(0);
   if (r == 0) // refuted X1102: the outputs of this instance
      Reg#(Bool) flag <- mkReg(False);
endmodule

module mkChosenBySize(ReadOnly#(Bit#(n)));
   Reg#(Bit#(n)) r <- mkRegU;
   if (valueOf(n) > 4)
      Reg#(Bool) flag <- mkReg(False);
   method _read = r;
endmodule

module mkEither#(Bool isReset)(Reg#(Bool));
   let r <- isReset ? mkReg(False) : mkRegU;
   return r;
endmodule

module mkPassesState(Empty);
   Reg#(UInt#(32)) r <- mkReg(0);
   let inner <- mkEither(r == 0); // refuted X1102: passed as `isReset`
endmodule

module mkMultiplexers(ReadOnly#(Bit#(n))) provisos (Add#(1, m, n));
   Reg#(UInt#(32)) r <- mkReg(0);
   Reg#(Vector#(n, Bit#(n))) v <- mkRegU;
   Integer distance = r == 0 ? 1 : 2;
   method _read = v[r] << distance; // proved
endmodule

// A loop may leave early at run time, so long as something else bounds it.
function Bit#(n) upToFirstOne(Bit#(n) x);
   Bit#(n) mask = 0;
   Bool found = False;
   for (Integer i = 0; i < valueOf(n) && !found; i = i + 1) begin // proved
      mask[i] = 1;
      found = x[i] == 1;
   end
   return mask;
endfunction

// A choice between Integers is finite, so a loop up to it ends.
function Bit#(8) upToChoice(Bool isLong, Bit#(8) x);
   Bit#(8) sum = 0;
   for (Integer i = 0; i < (isLong ? 5 : 2); i = i + 1)
      sum = sum + x;
   return sum;
endfunction

// Both arms of a run-time condition are elaborated, so it protects no index.
function Bit#(1) guardedAtRunTime(Bit#(4) x, Bool isFar);
   Integer k = isFar ? 7 : 1;
   return k < 4 ? x[k] : 0; // refuted: in range for 4 elements
endfunction

function Bit#(8) repeated(Bit#(8) x, UInt#(32) count);
   for (UInt#(32) i = 0; i < count; i = i + 1)
      x = x + x;
   return x;
endfunction

(* synthesize *)
module mkPort#(UInt#(32) count)(ReadOnly#(Bit#(8)));
   method _read = repeated(1, count); // refuted X1102: `count` is a port of `mkPort`
endmodule

module mkResetFromState(Empty);
   Reg#(Bit#(4)) r <- mkRegU;
   Reg#(Bit#(4)) s <- mkReg(r); // refuted X1102: the parameter `init`
endmodule
