(* synthesize *)
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      count <= count + 1
      $display(count);
   endrule
endmodule

// cure: count + 1 ==> count + 1;
//| MissingSemicolon.bsv:6:7: error[P0005]: unexpected `$display`; expected `;` or an operator
//|     6 |       $display(count);
//|       |       ^~~~~~~~
//| MissingSemicolon.bsv:5:24: note: add `;` after this
//|     5 |       count <= count + 1
//|       |                        ^
