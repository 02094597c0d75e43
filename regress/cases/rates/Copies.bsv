// A target above one firing a cycle is met with copies of the rule.
// flags: -show-schedule
(* synthesize *)
module mkCopies();
   Reg#(UInt#(8)) n <- mkReg(0);
   Reg#(UInt#(8)) cycle <- mkReg(0);

   rule show; $display("%0d", n); cycle <= cycle + 1; if (cycle == 2) $finish(0); endrule

   (* target_rate = 3.0 *)
   rule count; n <= n + 1; endrule
endmodule
// prints: 0
// prints: 3
// prints: 6
// match: mkCopies.sched 3 copies of count
