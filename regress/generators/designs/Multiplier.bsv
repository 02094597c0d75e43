// An array multiplier, with a register after each row.
import Vector::*;

interface Multiplier#(numeric type n, numeric type m);
   method Action put(Bit#(n) a, Bit#(m) b);
   method Bit#(TAdd#(n, m)) product;
endinterface

module mkMultiplier(Multiplier#(n, m)) provisos (Add#(1, k, m));
   Vector#(m, Reg#(Bit#(TAdd#(n, m)))) rows <- replicateM(mkRegU);
   method Action put(Bit#(n) a, Bit#(m) b);
      for (Integer j = 0; j < valueOf(m); j = j + 1) begin
         Bit#(TAdd#(n, m)) partial = 0;
         for (Integer i = 0; i < valueOf(n); i = i + 1)
            partial[i + j] = a[i] & b[j];
         rows[j] <= j == 0 ? partial : rows[j - 1] + partial;
      end
   endmethod
   method product = rows[valueOf(m) - 1];
endmodule
