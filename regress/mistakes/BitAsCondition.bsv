(* synthesize *)
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      if (count[0]) count <= 0;
   endrule
endmodule

// cure: count[0] ==> count[0] != 0
//| BitAsCondition.bsv:5:11: error[T0020]: expected `Bool`, but this has type `Bit#(1)`
//|     5 |       if (count[0]) count <= 0;
//|       |           ^~~~~~~~
//|   note: a number is not a condition; compare it, as in `x != 0`
