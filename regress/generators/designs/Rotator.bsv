// A barrel rotator with a register after each stage.
import Vector::*;

interface Rotator#(numeric type n);
   method Action put(Bit#(n) x, Bit#(TLog#(n)) amount);
   method Bit#(n) result;
endinterface

module mkRotator(Rotator#(n)) provisos (Add#(1, m, n));
   Integer levels = log2(valueOf(n));
   Vector#(TAdd#(TLog#(n), 1), Reg#(Bit#(n))) stages <- replicateM(mkRegU);
   method Action put(Bit#(n) x, Bit#(TLog#(n)) amount);
      stages[0] <= x;
      for (Integer level = 0; level < levels; level = level + 1) begin
         function Bit#(1) moved(Integer i) =
            stages[level][i >= 2 ** level ? i - 2 ** level : i + valueOf(n) - 2 ** level];
         Vector#(n, Bit#(1)) rotated = genWith(moved);
         stages[level + 1] <= amount[level] == 1 ? pack(rotated) : stages[level];
      end
   endmethod
   method result = stages[levels];
endmodule
