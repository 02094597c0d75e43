// A carry-select adder of n blocks of four bits, with a register for the sum.
interface Adder#(numeric type n);
   method Action add(Bit#(TMul#(n, 4)) a, Bit#(TMul#(n, 4)) b);
   method Bit#(TMul#(n, 4)) sum;
endinterface

module mkSelectAdder(Adder#(n));
   Reg#(Bit#(TMul#(n, 4))) held <- mkRegU;
   method Action add(Bit#(TMul#(n, 4)) a, Bit#(TMul#(n, 4)) b);
      Bit#(TMul#(n, 4)) result;
      Bit#(1) carry = 0;
      for (Integer block = 0; block < valueOf(n); block = block + 1) begin
         Integer low = 4 * block;
         Bit#(4) x = a[low + 3:low];
         Bit#(4) y = b[low + 3:low];
         Bit#(5) plain = zeroExtend(x) + zeroExtend(y);
         Bit#(5) chosen = carry == 1 ? plain + 1 : plain;
         result[low + 3:low] = chosen[3:0];
         carry = chosen[4];
      end
      held <= result;
   endmethod
   method sum = held;
endmodule
