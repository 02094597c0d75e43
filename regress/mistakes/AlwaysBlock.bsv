(* synthesize *)
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   always @(posedge clk) count <= 1;
endmodule

// cure: always @(posedge clk) count <= 1; ==> rule step; count <= 1; endrule
//| AlwaysBlock.bsv:4:4: error[P0005]: unexpected keyword `always`; expected a statement or `endmodule`
//|     4 |    always @(posedge clk) count <= 1;
//|       |    ^~~~~~
//|   note: write a rule: `rule step; ... endrule` runs on each clock edge
