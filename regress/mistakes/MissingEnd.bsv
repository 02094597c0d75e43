(* synthesize *)
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      if (count == 1) begin
         count <= 2;
   endrule
endmodule

// cure: count <= 2; ==> count <= 2; end
//| MissingEnd.bsv:7:4: error[P0005]: unexpected keyword `endrule`; expected a statement or `end`
//|     7 |    endrule
//|       |    ^~~~~~~
//| MissingEnd.bsv:5:23: note: this `begin` needs its `end`
//|     5 |       if (count == 1) begin
//|       |                       ^~~~~
