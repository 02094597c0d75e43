// A Galois LFSR whose taps are a list of positions.
import List::*;

interface ShiftSequence#(numeric type n);
   method Action step;
   method Bit#(n) value;
endinterface

module mkShiftSequence(ShiftSequence#(n)) provisos (Add#(3, m, n));
   List#(Integer) taps = cons(valueOf(n) - 2, cons(div(valueOf(n), 2), cons(1, nil)));
   Reg#(Bit#(n)) state <- mkReg(5);
   method Action step;
      Bit#(n) next = state >> 1;
      next[valueOf(n) - 1] = state[0];
      for (Integer i = 0; i < 3; i = i + 1)
         next[taps[i]] = state[taps[i] + 1] ^ state[0];
      state <= next;
   endmethod
   method value = state;
endmodule
