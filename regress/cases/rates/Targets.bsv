// Arbiters and shares are chosen to meet rate targets, here through a FIFO and under a flag.
// flags: -show-schedule
import FIFO::*;

(* synthesize *)
(* target_rate consume = 0.25 *)
(* target_rate fast = 3.0 * slow *)
(* target_rate fast = 0.75 when running *)
module mkTargets();
   Reg#(UInt#(12)) cycle <- mkReg(0);
   Reg#(Bool) running <- mkReg(False);
   Reg#(UInt#(12)) bus <- mkReg(0);
   Reg#(UInt#(12)) till <- mkReg(0);
   FIFO#(UInt#(12)) queue <- mkFIFO;
   Reg#(UInt#(12)) consumed <- mkReg(0);
   Reg#(UInt#(12)) fastCount <- mkReg(0);

   rule idle; bus <= bus + 1; endrule
   rule produce; bus <= bus + 2; queue.enq(bus); endrule
   rule consume; queue.deq; consumed <= consumed + 1; endrule

   rule slow (running); till <= till + 1; endrule
   rule fast (running); till <= till + 2; fastCount <= fastCount + 1; endrule

   rule tick; cycle <= cycle + 1; running <= pack(cycle)[3] == 0; endrule
   rule stop (cycle == 800);
      $display("%0d %0d", (consumed + 5) / 10, (fastCount + 5) / 10);
      $finish(0);
   endrule
endmodule
// prints: 20 30
// match: mkTargets.sched consume: target 0.250, predicted 0.250
// match: mkTargets.sched 3 shares for fast
