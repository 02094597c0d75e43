// Every kind of FIFO primitive passes its elements on in order.
import FIFO::*;
import Connectable::*;
import GetPut::*;

(* synthesize *)
module mkQueues();
   FIFO#(Bit#(4)) one <- mkFIFO1;
   FIFO#(Bit#(4)) two <- mkFIFO;
   FIFO#(Bit#(4)) loopy <- mkLFIFO;
   FIFO#(Bit#(4)) sized <- mkSizedFIFO(4);
   FIFO#(void) tokens <- mkSizedFIFO(3);
   Reg#(Bit#(4)) next <- mkReg(1);
   Reg#(Bit#(5)) cycle <- mkReg(0);

   mkConnection(toGet(one), toPut(two));
   mkConnection(toGet(two), toPut(loopy));
   mkConnection(toGet(loopy), toPut(sized));

   rule count; cycle <= cycle + 1; endrule
   rule feed; one.enq(next); tokens.enq(?); next <= next + 1; endrule

   rule drain (cycle >= 12);
      $display("%0d at %0d", sized.first, cycle);
      sized.deq;
      tokens.deq;
      if (sized.first == 4) $finish(0);
   endrule
endmodule
// prints: 1 at 12
// prints: 2 at 13
// prints: 3 at 14
// prints: 4 at 17
