// The two workers may run only while `open` is set, which nothing but a profile shows to be nine
// cycles in ten. The rest of the bus goes to `poll`.
package Bursts;

import Tally::*;

(* synthesize *)
(* target_rate copy = 0.5 *)
(* target_rate check = 0.2 *)
module mkBursts();
   Reg#(UInt#(16)) bus <- mkReg(0);
   Reg#(UInt#(7)) phase <- mkReg(0);
   Reg#(Bool) open <- mkReg(False);
   Tally copies <- mkTally("copy");
   Tally checks <- mkTally("check");

   rule poll;         bus <= bus + 1;               endrule
   rule copy (open);  bus <= bus + 2; copies.count; endrule
   rule check (open); bus <= bus + 3; checks.count; endrule

   rule turn;
      phase <= phase == 99 ? 0 : phase + 1;
      open <= phase < 90;
   endrule
endmodule

endpackage
