import FIFO::*;
(* synthesize *)
module mkTop(Empty);
   FIFO#(Bit#(8)) f <- mkFIFO;
   rule step;
      if (f.notEmpty) f.deq;
   endrule
endmodule

// cure: FIFO ==> FIFOF
//| FifoForFifof.bsv:6:13: error[T0016]: `FIFO` has no field or method `notEmpty`
//|     6 |       if (f.notEmpty) f.deq;
//|       |             ^~~~~~~~
//|   note: a `FIFOF` has it: use `mkFIFOF`, with `import FIFOF :: *;`
