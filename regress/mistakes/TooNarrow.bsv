(* synthesize *)
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   Reg#(Bit#(16)) wide <- mkReg(0);
   rule step;
      wide <= count;
   endrule
endmodule

// cure: <= count ==> <= extend(count)
//| TooNarrow.bsv:6:15: error[T0020]: expected `Bit#(16)`, but this has type `Bit#(8)`
//|     6 |       wide <= count;
//|       |               ^~~~~
//|   note: widen it with `extend(x)`
