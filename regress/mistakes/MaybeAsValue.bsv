(* synthesize *)
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   Reg#(Maybe#(Bit#(8))) v <- mkReg(tagged Invalid);
   rule step;
      count <= v;
   endrule
endmodule

// cure: <= v; ==> <= fromMaybe(0, v);
//| MaybeAsValue.bsv:6:16: error[T0020]: expected `Bit#(8)`, but this has type `Maybe#(Bit#(8))`
//|     6 |       count <= v;
//|       |                ^
//|   note: take the value out with `fromMaybe(otherwise, x)`, or match `tagged Valid .v`
