// A FIFO of n elements of w bits in a ring of registers.
import Vector::*;

interface RingQueue#(numeric type n, numeric type w);
   method Action enq(Bit#(w) x);
   method ActionValue#(Bit#(w)) deq;
endinterface

module mkRingQueue(RingQueue#(n, w)) provisos (Add#(2, m, n));
   Vector#(n, Reg#(Bit#(w))) slots <- replicateM(mkRegU);
   Reg#(UInt#(TLog#(n))) oldest <- mkReg(0);
   Reg#(UInt#(TLog#(n))) free <- mkReg(0);
   Reg#(UInt#(TLog#(TAdd#(n, 1)))) count <- mkReg(0);

   function UInt#(TLog#(n)) next(UInt#(TLog#(n)) pointer) =
      pointer == fromInteger(valueOf(n) - 1) ? 0 : pointer + 1;

   method Action enq(Bit#(w) x) if (count != fromInteger(valueOf(n)));
      slots[free] <= x;
      free <= next(free);
      count <= count + 1;
   endmethod
   method ActionValue#(Bit#(w)) deq if (count > 0);
      oldest <= next(oldest);
      count <= count - 1;
      return slots[oldest];
   endmethod
endmodule
