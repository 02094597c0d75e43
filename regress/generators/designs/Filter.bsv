// A symmetric FIR filter of n taps of w bits, with a queue at its output.
import FIFO::*;
import Vector::*;

interface Filter#(numeric type n, numeric type w);
   method Action put(UInt#(w) sample);
   method ActionValue#(UInt#(w)) get;
endinterface

module mkFilter(Filter#(n, w)) provisos (Add#(1, k, n), Add#(2, v, w));
   Vector#(n, Reg#(UInt#(w))) taps <- replicateM(mkReg(0));
   FIFO#(UInt#(w)) results <- mkSizedFIFO(div(valueOf(n) + 1, 2));
   method Action put(UInt#(w) sample);
      taps[0] <= sample;
      for (Integer i = 1; i < valueOf(n); i = i + 1)
         taps[i] <= taps[i - 1];
      UInt#(w) sum = 0;
      for (Integer i = 0; 2 * i + 1 < valueOf(n); i = i + 1)
         sum = sum + (taps[i] + taps[valueOf(n) - 1 - i]) * fromInteger(mod(i, 3) + 1);
      if (mod(valueOf(n), 2) == 1)
         sum = sum + taps[div(valueOf(n), 2)];
      results.enq(sum);
   endmethod
   method ActionValue#(UInt#(w)) get;
      results.deq;
      return results.first;
   endmethod
endmodule
