// === and !== reach the Verilog as ===, which also compares unknown bits.
// match: mkCaseEquality.v x === y
(* synthesize *)
module mkCaseEquality(ReadOnly#(Bool));
   Reg#(Bit#(4)) x <- mkRegU;
   Reg#(Bit#(4)) y <- mkRegU;
   method _read = \=== (x, y);
endmodule
