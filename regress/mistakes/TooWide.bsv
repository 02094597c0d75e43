typedef Bit#(32) Word;
(* synthesize *)
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   Reg#(Word) w <- mkReg(0);
   rule step;
      count <= w;
   endrule
endmodule

// cure: <= w; ==> <= truncate(w);
//| TooWide.bsv:7:16: error[T0020]: expected `Bit#(8)`, but this has type `Word`
//|     7 |       count <= w;
//|       |                ^
//|   note: `Word` is `Bit#(32)`
//|   note: narrow it with `truncate(x)`
