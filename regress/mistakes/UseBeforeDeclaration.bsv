(* synthesize *)
module mkTop(Empty);
   rule r; late <= 1; endrule
   Reg#(Bit#(8)) late <- mkReg(0);
endmodule

// cure: rule r; late <= 1; endrule\n   Reg#(Bit#(8)) late <- mkReg(0); ==> Reg#(Bit#(8)) late <- mkReg(0); rule r; late <= 1; endrule
//| UseBeforeDeclaration.bsv:3:12: error[T0004]: `late` is not defined
//|     3 |    rule r; late <= 1; endrule
//|       |            ^~~~
//| UseBeforeDeclaration.bsv:4:18: note: it is declared later; move this above its first use
//|     4 |    Reg#(Bit#(8)) late <- mkReg(0);
//|       |                  ^~~~
