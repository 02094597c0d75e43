// Lists whose length is known only at run time can be updated and compared.
import List::*;

(* synthesize *)
module mkLengths();
   Reg#(Bool) isShort <- mkReg(True);
   Reg#(Bit#(1)) at <- mkReg(1);
   List#(Bit#(4)) two = cons(1, cons(2, Nil));
   List#(Bit#(4)) three = cons(1, cons(7, cons(3, Nil)));

   rule show;
      let chosen = isShort ? two : three;
      chosen[at] = 7;
      $display("%0d %0d %0d", length(chosen), chosen[1], chosen == three);
      isShort <= False;
      if (!isShort) $finish(0);
   endrule
endmodule
// prints: 2 7 0
// prints: 3 7 1
