(* synthesize *)
module mkTop(Empty);
   FIFO#(Bit#(8)) f <- mkFIFO;
endmodule

// cure: (* synthesize *) ==> import FIFO :: *; (* synthesize *)
//| MissingImport.bsv:3:4: error[T0007]: no type `FIFO` is in scope
//|     3 |    FIFO#(Bit#(8)) f <- mkFIFO;
//|       |    ^~~~
//|   note: add `import FIFO :: *;`
