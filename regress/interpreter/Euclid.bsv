// The greatest common divisor of 24 and 16, by subtraction.
interface Euclid;
   method Action start(UInt#(32) a, UInt#(32) b);
   method ActionValue#(UInt#(32)) getResult();
endinterface

(* synthesize *)
module mkEuclid(Euclid);
   Reg#(UInt#(32)) x <- mkReg(0);
   Reg#(UInt#(32)) y <- mkReg(0);
   Reg#(Bool) busy <- mkReg(False);

   rule swap (busy && y != 0 && x > y);
      x <= y;
      y <= x;
   endrule

   rule subtract (busy && y != 0 && x <= y);
      y <= y - x;
   endrule

   method Action start(UInt#(32) a, UInt#(32) b) if (!busy);
      x <= a;
      y <= b;
      busy <= True;
   endmethod

   method ActionValue#(UInt#(32)) getResult() if (busy && y == 0);
      busy <= False;
      return x;
   endmethod
endmodule

module mkMain();
   Reg#(UInt#(2)) state <- mkReg(0);
   Euclid gcd <- mkEuclid;

   rule init (state == 0);
      gcd.start(24, 16);
      state <= 1;
   endrule

   rule finish (state == 1);
      let result <- gcd.getResult;
      $display("%0d", result);
      state <= 2;
   endrule
endmodule
