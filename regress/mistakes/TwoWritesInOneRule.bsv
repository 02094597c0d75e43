(* synthesize *)
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      count <= 1;
      count <= 2;
   endrule
endmodule

// cure: count <= 1; ==> if (count == 0) count <= 1; else
//| TwoWritesInOneRule.bsv:4:9: error[G0004]: rule `step` calls both `count._write` and `count._write`, which cannot be used in one action
//|     4 |    rule step;
//|       |         ^~~~
//| TwoWritesInOneRule.bsv:5:7: note: the first is called always
//|     5 |       count <= 1;
//|       |       ^~~~~~~~~~
//| TwoWritesInOneRule.bsv:6:7: note: the second is called always
//|     6 |       count <= 2;
//|       |       ^~~~~~~~~~
//|   note: make one call with a choice of arguments, or put the two in the arms of one `if`
