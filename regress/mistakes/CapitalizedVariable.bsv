(* synthesize *)
module mkTop(Empty);
   Reg#(Bool) Ready <- mkReg(False);
endmodule

// cure: Ready ==> ready
//| CapitalizedVariable.bsv:3:15: error[P0005]: unexpected `Ready`; expected a name, `[`, `{` or `'`
//|     3 |    Reg#(Bool) Ready <- mkReg(False);
//|       |               ^~~~~
//|   note: names of variables, modules, methods and rules start in lower case: `ready`
