typedef enum {Idle, Busy} State;
(* synthesize *)
module mkTop(Empty);
   Reg#(State) s <- mkReg(Idle);
endmodule

// cure: } State ==> } State deriving (Bits)
//| MissingDeriving.bsv:4:21: error[T0031]: there is no instance `Bits#(State, n)`
//|     4 |    Reg#(State) s <- mkReg(Idle);
//|       |                     ^~~~~
//| MissingDeriving.bsv:1:27: note: add `deriving (Bits)` to this type, or `Bits` to the list it has
//|     1 | typedef enum {Idle, Busy} State;
//|       |                           ^~~~~
