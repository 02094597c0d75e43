(* synthesize *)
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      count <= cuont + 1;
   endrule
endmodule

// cure: cuont ==> count
//| MistypedName.bsv:5:16: error[T0004]: `cuont` is not defined
//|     5 |       count <= cuont + 1;
//|       |                ^~~~~
//|   note: did you mean `count`?
