//// SplitBypass
// The arm that sets the wire is taken only when `empty`, so it does not wait on `taken`.
(* synthesize *)
module mkSplitBypass();
   Reg#(Bool) empty <- mkReg(True);
   PulseWire offered <- mkPulseWire;
   PulseWire taken <- mkPulseWire;
   rule offer (empty || taken);
      (* split *) if (empty) offered.send; else $display("stored");
   endrule
   rule take (offered); taken.send; endrule
endmodule

//// Impossible
(* synthesize *)
module mkImpossible();
   Reg#(UInt#(4)) n <- mkReg(0);
   rule plainly (n == 1 && n == 2); n <= 0; endrule // warning: G0023 always false
   rule subtly (n < 1 && n > 2); n <= 0; endrule // warning: G0021
   rule idle (n == 3); if (n == 4) n <= 0; endrule // warning: G0023 does nothing
endmodule

//// Starved
// flags: -remove-starved-rules
(* synthesize, descending_urgency = "greedy, starved" *)
module mkStarved();
   Reg#(UInt#(4)) n <- mkReg(0);
   rule greedy (n < 8); n <= n + 1; endrule
   rule starved (n < 4); n <= n + 2; $display("starved"); endrule // warning: G0021 `greedy`
endmodule
// absent: mkStarved.v starved

//// ArgumentSelects
// Even with no enable, the rule that drives a wire is decided before the guard that reads it.
(* synthesize *)
module mkArgumentSelects();
   Reg#(UInt#(4)) n <- mkReg(0);
   Wire#(UInt#(4)) level <- mkBypassWire;
   rule listen (level == 1); n <= n + 1; endrule // warning: G0021 `drive`
   rule drive; level <= n; n <= n + 2; endrule
endmodule

//// TwoDomains
(* synthesize *)
module mkTwoDomains(Clock other, Empty none);
   Reg#(Bool) here <- mkRegU;
   Reg#(Bool) there <- mkRegU(clocked_by other);
   (* preempts = "near, far" *) // error: G0074
   rule near; here <= !here; endrule
   rule far; there <= !there; endrule
endmodule
