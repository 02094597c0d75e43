module mkHold(Reg#(t));
   Reg#(t) r <- mkRegU;
   return r;
endmodule

// cure: (Reg#(t)); ==> (Reg#(t)) provisos (Bits#(t, n));
//| MissingProviso.bsv:1:8: error[T0030]: `mkHold` needs the proviso `Bits#(t, n)`
//|     1 | module mkHold(Reg#(t));
//|       |        ^~~~~~
//|   note: add to the signature: `provisos (Bits#(t, n))`
//| MissingProviso.bsv:2:17: note: this needs `Bits#(t, n)`
//|     2 |    Reg#(t) r <- mkRegU;
//|       |                 ^~~~~~
