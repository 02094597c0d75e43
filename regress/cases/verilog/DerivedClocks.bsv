// In both simulators, values cross to a divided clock on its edge, and on to a free-running one.
import Clocks::*;

(* synthesize *)
module mkDerivedClocks();
   ClockDividerIfc divider <- mkClockDivider(3);
   Reset slowReset <- mkAsyncResetFromCR(1, divider.slowClock);
   Clock free <- mkAbsoluteClock(8, 14);

   Reg#(UInt#(8)) cycle <- mkReg(0);
   SyncFIFOIfc#(UInt#(8)) toSlow <- mkSyncFIFOToSlow(2, divider, slowReset);
   SyncFIFOIfc#(UInt#(8)) toFree <- mkSyncFIFO(4, divider.slowClock, slowReset, free);

   rule count; cycle <= cycle + 1; endrule
   rule send (cycle >= 12 && cycle < 24); toSlow.enq(cycle); endrule
   rule pass; toFree.enq(toSlow.first); toSlow.deq; endrule

   rule receive;
      $display("%0d", toFree.first);
      toFree.deq;
      if (toFree.first > 20) $finish(0);
   endrule

   rule giveUp (cycle == 200); $finish(0); endrule
endmodule
// prints: 14
// prints: 17
// prints: 20
// prints: 23
