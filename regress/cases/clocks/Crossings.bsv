// Words, pulses and queues cross from the default clock to one that is three times as slow.
// simulator: iverilog
import Clocks::*;

(* synthesize *)
module mkCrossings();
   ClockDividerIfc divider <- mkClockDivider(3);
   Clock slow = divider.slowClock;
   Reset slowReset <- mkAsyncResetFromCR(1, slow);

   Reg#(UInt#(8)) cycle <- mkReg(0);
   SyncFIFOIfc#(UInt#(8)) queue <- mkSyncFIFOFromCC(2, slow);
   Reg#(UInt#(8)) word <- mkSyncRegFromCC(99, slow);
   SyncPulseIfc knock <- mkSyncHandshakeFromCC(slow);
   SyncBitIfc#(Bool) level <- mkSyncBitFromCC(slow);
   Reg#(UInt#(8)) aligned <- mkSyncRegToSlow(0, divider, slowReset);
   CrossingReg#(UInt#(8)) seen <- mkNullCrossingReg(divider.fastClock, 0,
                                                    clocked_by slow, reset_by slowReset);

   rule count;
      cycle <= cycle + 1;
      level.send(cycle > 12);
   endrule

   rule push; queue.enq(cycle); endrule
   rule write (cycle > 4); word <= cycle; endrule
   rule tap (cycle == 6); knock.send; endrule
   rule align; aligned <= cycle; endrule

   rule watch;
      $display("word %0d, knock %0d, level %0d, aligned %0d", word, knock.pulse, level.read, aligned);
      seen <= seen + 1;
   endrule

   rule pop;
      $display("queue %0d", queue.first);
      queue.deq;
   endrule

   rule stop (seen.crossed == 8);
      $finish(0);
   endrule
endmodule
