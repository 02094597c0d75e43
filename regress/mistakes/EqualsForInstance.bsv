(* synthesize *)
module mkTop(Empty);
   Reg#(Bit#(8)) other = mkReg(0);
endmodule

// cure: other = ==> other <-
//| EqualsForInstance.bsv:3:26: error[T0080]: expected `Reg#(Bit#(8))`, but this call gives `module#(Reg#(a))`
//|     3 |    Reg#(Bit#(8)) other = mkReg(0);
//|       |                          ^~~~~~~~
//|   note: instantiate a module with `<-`, not `=`
