import Vector::*;
(* synthesize *)
module mkTop(Empty);
   Vector#(4, Reg#(Bool)) v <- mkReg(False);
endmodule

// cure: mkReg(False) ==> replicateM(mkReg(False))
//| VectorOfOneModule.bsv:4:32: error[T0080]: expected `Module#(Vector#(4, Reg#(Bool)))`, but this call gives `module#(Reg#(Bool))`
//|     4 |    Vector#(4, Reg#(Bool)) v <- mkReg(False);
//|       |                                ^~~~~~~~~~~~
//|   note: for a vector of instances, write `replicateM(...)` around it
