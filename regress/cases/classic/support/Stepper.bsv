(* synthesize *)
module mkStepper#(parameter Bit#(4) step)(ReadOnly#(Bit#(4)));
   Reg#(Bit#(4)) total <- mkReg(0);
   rule advance;
      total <= total + step;
   endrule
   method _read = total;
endmodule
