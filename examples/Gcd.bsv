// Euclid's algorithm by repeated subtraction, one step a cycle.
package Gcd;

interface Gcd;
   // Ready when no computation is under way.
   method Action start(UInt#(32) a, UInt#(32) b);
   // Ready when the answer is; taking it frees the unit.
   method ActionValue#(UInt#(32)) result;
endinterface

(* synthesize *)
module mkGcd(Gcd);
   Reg#(UInt#(32)) x <- mkRegU;
   Reg#(UInt#(32)) y <- mkRegU;
   Reg#(Bool) busy <- mkReg(False);

   rule swap (busy && y != 0 && x < y);
      x <= y;
      y <= x;
   endrule

   rule subtract (busy && y != 0 && x >= y);
      x <= x - y;
   endrule

   method Action start(UInt#(32) a, UInt#(32) b) if (!busy);
      x <= a;
      y <= b;
      busy <= True;
   endmethod

   method ActionValue#(UInt#(32)) result if (busy && y == 0);
      busy <= False;
      return x;
   endmethod
endmodule

endpackage
