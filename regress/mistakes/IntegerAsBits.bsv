(* synthesize *)
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      for (Integer i = 0; i < 1; i = i + 1) count <= i;
   endrule
endmodule

// cure: <= i; ==> <= fromInteger(i);
//| IntegerAsBits.bsv:5:54: error[T0020]: expected `Bit#(8)`, but this has type `Integer`
//|     5 |       for (Integer i = 0; i < 1; i = i + 1) count <= i;
//|       |                                                      ^
//|   note: convert it with `fromInteger(x)`
