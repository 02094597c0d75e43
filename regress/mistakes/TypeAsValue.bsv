typedef 8 Size;
(* synthesize *)
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      count <= Size;
   endrule
endmodule

// cure: <= Size ==> <= fromInteger(valueOf(Size))
//| TypeAsValue.bsv:6:16: error[T0003]: there is no constructor or enum label `Size`
//|     6 |       count <= Size;
//|       |                ^~~~
//|   note: it is a type; for the value of a numeric type, write `fromInteger(valueOf(Size))`
