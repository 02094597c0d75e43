// An accumulator built on a ripple-carry adder.
interface Accumulator#(numeric type n);
   method Action add(Bit#(n) x);
   method Bit#(TAdd#(n, 1)) total;
endinterface

function Bit#(TAdd#(n, 1)) ripple(Bit#(n) a, Bit#(n) b);
   Bit#(TAdd#(n, 1)) sum;
   Bit#(1) carry[valueOf(n) + 1];
   carry[0] = 0;
   for (Integer i = 0; i < valueOf(n); i = i + 1) begin
      sum[i] = a[i] ^ b[i] ^ carry[i];
      carry[i + 1] = (a[i] & b[i]) | (carry[i] & (a[i] ^ b[i]));
   end
   sum[valueOf(n)] = carry[valueOf(n)];
   return sum;
endfunction

module mkRippleAdder(Accumulator#(n));
   Reg#(Bit#(TAdd#(n, 1))) held <- mkReg(0);
   method Action add(Bit#(n) x);
      Bit#(n) low = held[valueOf(n) - 1:0];
      held <= ripple(low, x);
   endmethod
   method total = held;
endmodule
