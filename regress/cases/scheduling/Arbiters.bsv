// Three rules want one register in every cycle.
module mkContest#(Bit#(3) wanted)();
   Reg#(UInt#(8)) served <- mkReg(0);
   function Action serve(String name) =
      action
         served <= served + 1;
         $write(name);
      endaction;
`ifdef SHARES
   (* shares = 2 *)
`endif
   rule a (wanted[0] == 1); serve("a"); endrule
   rule b (wanted[1] == 1); serve("b"); endrule
   rule c (wanted[2] == 1); serve("c"); endrule
endmodule

module mkCycles#(UInt#(8) last)(UInt#(8));
   Reg#(UInt#(8)) cycle <- mkReg(0);
   rule tick;
      cycle <= cycle + 1;
      if (cycle == last) begin $display; $finish(0); end
   endrule
   return cycle;
endmodule

//// RoundRobin
// flags: --arbiter=round-robin
(* synthesize *)
module mkRoundRobin();
   let cycle <- mkCycles(8);
   mkContest(cycle == 4 || cycle == 8 ? 0 : '1);
endmodule
// prints: abcabca

//// Priority
// flags: --arbiter=priority
(* synthesize *)
module mkPriority();
   let cycle <- mkCycles(8);
   mkContest(cycle == 4 || cycle == 8 ? 0 : '1);
endmodule
// prints: abcaabc

//// Shares
// flags: --arbiter=round-robin -D SHARES
(* synthesize *)
module mkShares();
   let cycle <- mkCycles(8);
   mkContest(cycle == 8 ? 0 : '1);
endmodule
// prints: aabcaabc

//// Named
// Neither rule starves, so only the attribute gives them an arbiter.
(* synthesize, arbitrate = "often, always_" *)
module mkNamed();
   let cycle <- mkCycles(6);
   Reg#(UInt#(8)) served <- mkReg(0);
   rule often (cycle < 4); served <= served + 1; $write("o"); endrule
   rule always_ (cycle < 6); served <= served + 2; $write("a"); endrule
endmodule
// prints: oaoaaa
