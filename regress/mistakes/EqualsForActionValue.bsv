(* synthesize *)
module mkTop(Empty);
   rule step;
      Bit#(64) t = $time;
      $display(t);
   endrule
endmodule

// cure: t = ==> t <-
//| EqualsForActionValue.bsv:4:20: error[T0020]: expected `Bit#(64)`, but this has type `ActionValue#(Bit#(64))`
//|     4 |       Bit#(64) t = $time;
//|       |                    ^~~~~
//|   note: perform it with `<-` to get its result: `let x <- ...;`
