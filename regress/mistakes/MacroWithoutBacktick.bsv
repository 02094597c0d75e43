`define WIDTH 8
(* synthesize *)
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      count <= WIDTH;
   endrule
endmodule

// cure: <= WIDTH ==> <= `WIDTH
//| MacroWithoutBacktick.bsv:6:16: error[T0003]: there is no constructor or enum label `WIDTH`
//|     6 |       count <= WIDTH;
//|       |                ^~~~~
//|   note: `WIDTH` is a macro; write a backtick before it
