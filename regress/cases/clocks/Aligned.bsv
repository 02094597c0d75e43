// Aligned queues, one in registers and one in a block RAM, carry a count to half speed and back.
// simulator: iverilog
import AlignedFIFOs::*;
import Clocks::*;
import Connectable::*;
import GetPut::*;

(* synthesize *)
module mkAligned();
   Clock fast <- exposeCurrentClock;
   Reset fastReset <- exposeCurrentReset;
   ClockDividerIfc divider <- mkClockDivider(2);
   Clock slow = divider.slowClock;
   Reset slowReset <- mkAsyncResetFromCR(1, slow);

   Store#(UInt#(2), UInt#(8), 1) ram <- mkBRAMStore2W1R(fast, fastReset, slow, slowReset);
   AlignedFIFO#(UInt#(8)) down
      <- mkAlignedFIFO(fast, fastReset, slow, slowReset, ram, divider.clockReady, True);
   Store#(UInt#(1), UInt#(8), 0) registers <- mkRegVectorStore(slow, fast);
   AlignedFIFO#(UInt#(8)) up
      <- mkAlignedFIFO(slow, slowReset, fast, fastReset, registers, True, divider.clockReady);
   mkConnection(toGet(down), toPut(up));

   Reg#(UInt#(8)) cycle <- mkReg(0);

   rule count;
      cycle <= cycle + 1;
      if (cycle == 18) $finish(0);
   endrule

   rule send;
      down.enq(cycle);
   endrule

   rule receive;
      $display("sent at %0d, back at %0d", up.first, cycle);
      up.deq;
   endrule
endmodule
