// Faults that show only during elaboration are reported in the user's source.
import Vector::*;

//// HalfAssigned
(* synthesize *)
module mkHalfAssigned();
   Reg#(Bool) flag <- mkRegU;
   rule show;
      Bit#(2) pair; // error: G0028 pair
      pair[0] = 1;
      if (flag) pair[1] = 0;
      $display(pair);
   endrule
endmodule

//// OutOfRange
(* synthesize *)
module mkOutOfRange();
   Vector#(2, Bit#(4)) pair = replicate(0);
   Bit#(4) harmless = pair[7];
   Reg#(Bit#(4)) r <- mkReg(pair[2]); // error: S0015 out of range
endmodule

//// WideLiteral
(* synthesize *)
module mkWideLiteral();
   Int#(4) eight = 8; // error: T0051
   Reg#(Int#(4)) r <- mkReg(eight);
endmodule

//// ZeroDivisor
function Integer share(Integer total, Integer ways) = div(total, ways); // error: G0059
(* synthesize *)
module mkZeroDivisor();
   Reg#(Bit#(4)) r <- mkReg(fromInteger(share(8, 0)));
endmodule

//// Endless
// flags: -steps-warn-interval 500 -steps-max-intervals 1
(* synthesize *)
module mkEndless();
   Reg#(Bit#(4)) r <- mkRegU;
   rule count;
      Bit#(4) x = r;
      while (x != 0) x = x - 1; // error: G0024
      r <= x;
   endrule
endmodule

//// LateCondition
(* synthesize *)
module mkLateCondition();
   rule show;
      let now <- $time;
      when(now > 0, $display("late")); // error: G0122
   endrule
endmodule

//// NotANumber
(* synthesize *)
module mkNotANumber();
   messageM(realToString(log(-1.0))); // error: G0110
endmodule

//// HugeNumber
(* synthesize *)
module mkHugeNumber();
   Reg#(Bit#(8)) r <- mkReg(fromInteger(2 ** 9000)); // error: T0051 a number of 9001 bits
endmodule
