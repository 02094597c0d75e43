(* synthesize *)
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      if (count == 1) { count <= 2; }
   endrule
endmodule

// cure: { count <= 2; } ==> begin count <= 2; end
//| BracesForBeginEnd.bsv:5:35: error[P0005]: unexpected `;`; expected `}`, `,` or an operator
//|     5 |       if (count == 1) { count <= 2; }
//|       |                                   ^
//| BracesForBeginEnd.bsv:5:23: note: braces join bits; group statements with `begin` and `end`
//|     5 |       if (count == 1) { count <= 2; }
//|       |                       ^
