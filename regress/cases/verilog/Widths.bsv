// Expressions whose value would change if Verilog chose the widths and signs.
(* synthesize *)
module mkWidths();
   Reg#(Bit#(4)) big <- mkReg(15);
   Reg#(Int#(4)) negative <- mkReg(-8);
   Reg#(UInt#(2)) places <- mkReg(2);

   rule show;
      Bit#(8) wrapped = zeroExtend(big + big);
      Bit#(8) inverted = zeroExtend(~big);
      Int#(8) extended = signExtend(negative);
      $display("%0d %0d %0d", wrapped, inverted, extended);
      $display("%0d %0d", pack(negative >> places) & big, (big << places) >> places);
      $display("%0d %0d", negative < 1, pack(negative) < 1);
      $display("%0d %0d", negative / 3, negative % 3);
      $finish(0);
   endrule
endmodule
// prints: 14 0 -8
// prints: 14 3
// prints: 1 0
// prints: -2 -2
