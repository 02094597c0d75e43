// Instances in loops are numbered by iteration, and elements of arrays by index.
(* synthesize *)
module mkLoopNames();
   Reg#(Bool) cells[8];
   for (Integer i = 7; i > 5; i = i - 1) begin
      cells[i] <- mkReg(False);
      Reg#(Bool) flag <- mkReg(False);
      Bool ordered = case (i) 7: i <= 7; default: i <= 5; endcase;
      rule show; $display(cells[i], flag, ordered); endrule
   end
endmodule
// match: mkLoopNames.v reg cells_7;
// match: mkLoopNames.v reg flag_0;
// match: mkLoopNames.v reg flag_1;
