//// BrokenExclusion
(* synthesize *)
module mkBrokenExclusion();
   Reg#(UInt#(4)) n <- mkReg(0);
   (* mutually_exclusive = "low, high" *)
   rule low (n <= 1); n <= n + 1; endrule
   rule high (n >= 1); n <= n + 1; endrule
   rule stop (n == 2); $finish(0); endrule
endmodule
// prints: Error: "BrokenExclusion.bsv", line 5, column 29: (R0001)
// prints:   Mutually exclusive rules (from the ME sets [RL_low] and [RL_high] ) fired in
// prints:   the same clock cycle.
// prints:

//// ConflictFreeSwap
// Each rule reads what the other writes, but never in the same cycle.
(* synthesize *)
module mkConflictFreeSwap();
   Reg#(UInt#(4)) x <- mkReg(1);
   Reg#(UInt#(4)) y <- mkReg(2);
   Reg#(Bit#(3)) turn <- mkReg(1);
   (* conflict_free = "left, right" *)
   rule left; if (turn[0] == 1) x <= y + 1; endrule
   rule right; if (turn[1] == 1) y <= x + 1; endrule
   rule step;
      turn <= turn << 1;
      if (turn == 0) $finish(0);
   endrule
   rule show (turn == 4); $display("%0d %0d", x, y); endrule
endmodule
// prints: 3 4

//// Blocked
(* synthesize *)
module mkBlocked();
   Reg#(UInt#(4)) n <- mkReg(0);
   (* descending_urgency = "reset, count" *)
   rule reset (n == 9); n <= 0; endrule
   (* fire_when_enabled *)
   rule count; n <= n + 1; endrule // error: G0005 `reset`
endmodule

//// NotAlwaysReady
(* synthesize, always_ready *)
module mkNotAlwaysReady(ReadOnly#(Bool));
   Reg#(Bool) valid <- mkReg(False);
   method _read if (valid) = True; // error: G0006
endmodule

//// NeverEnabled
(* synthesize *)
module mkNeverEnabled();
   Wire#(Bool) level <- mkBypassWire; // error: G0066
   rule show; $display(level); endrule
endmodule

//// NotFirst
(* synthesize *)
module mkRelay(ReadOnly#(Bool));
   Wire#(Bool) level <- mkDWire(False);
   rule drive; level <= True; endrule
   method _read = level;
endmodule

(* synthesize *)
module mkNotFirst();
   let relay <- mkRelay;
   (* can_schedule_first *)
   rule show; $display(relay); endrule // error: G0005 a rule inside `relay`
endmodule
