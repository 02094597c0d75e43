(* synthesize *)
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   count <= 1;
endmodule

// cure: count <= 1; ==> rule step; count <= 1; endrule
//| WriteOutsideRule.bsv:4:4: error[P0066]: a register cannot be written with `<=` in a module; that needs an action
//|     4 |    count <= 1;
//|       |    ^~~~~~~~~~
//|   note: move it into a rule: `rule name; ... endrule`
