(* synthesize *)
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      count = count + 1;
   endrule
endmodule

// cure: count =  ==> count <= 
//| EqualsForWrite.bsv:5:7: error[P0039]: `count` cannot be assigned here; a register is written with `<=`
//|     5 |       count = count + 1;
//|       |       ^~~~~
//| EqualsForWrite.bsv:3:18: note: it is declared outside this rule, method or block
//|     3 |    Reg#(Bit#(8)) count <- mkReg(0);
//|       |                  ^~~~~
