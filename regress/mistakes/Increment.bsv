(* synthesize *)
module mkTop(Empty);
   rule step;
      for (Integer i = 0; i < 1; i++) $display(i);
   endrule
endmodule

// cure: i++ ==> i = i + 1
//| Increment.bsv:4:37: error[P0005]: unexpected `)`; expected an expression
//|     4 |       for (Integer i = 0; i < 1; i++) $display(i);
//|       |                                     ^
//|   note: there is no `++`; write `i = i + 1`, or with `<=` for a register
