(* synthesize *)
module mkTop(Empty);
   Reg#(Bit(8)) u <- mkReg(0);
endmodule

// cure: Bit(8) ==> Bit#(8)
//| TypeWithoutHash.bsv:3:12: error[P0005]: unexpected `(`; expected `)`, `[`, `,`, `::` or `#`
//|     3 |    Reg#(Bit(8)) u <- mkReg(0);
//|       |            ^
//|   note: a type takes its arguments after `#`: `Bit#(...)`
