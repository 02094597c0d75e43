// A task's result is seen by later tasks and by registers in the same cycle, even through a submodule.
(* noinline *)
function Bit#(32) triple(Bit#(32) x) = x * 3;

(* synthesize *)
module mkTaskResults();
   Reg#(Bit#(32)) last <- mkReg(0);
   Wire#(Bit#(32)) stamp <- mkWire;

   rule measure;
      let now <- $stime;
      let next = now + 10;
      $display("%0d %0d %0d", now, next[7:4], last);
      stamp <= triple(next);
      last <= next;
   endrule

   rule report;
      $display("tripled %0d", stamp);
      if (stamp > 50) $finish(0);
   endrule
endmodule
// absent: mkTaskResults.v #0
// prints: 5 0 0
// prints: tripled 45
// prints: 15 1 15
// prints: tripled 75
