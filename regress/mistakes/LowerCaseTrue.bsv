(* synthesize *)
module mkTop(Empty);
   Reg#(Bool) u <- mkReg(true);
endmodule

// cure: true ==> True
//| LowerCaseTrue.bsv:3:26: error[T0004]: `true` is not defined
//|     3 |    Reg#(Bool) u <- mkReg(true);
//|       |                          ^~~~
//|   note: did you mean `True`?
