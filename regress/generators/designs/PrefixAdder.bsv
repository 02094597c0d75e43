// A Kogge-Stone adder with a register for the sum.
interface Adder#(numeric type n);
   method Action add(Bit#(n) a, Bit#(n) b);
   method Bit#(n) sum;
endinterface

module mkPrefixAdder(Adder#(n));
   Reg#(Bit#(n)) held <- mkRegU;
   method Action add(Bit#(n) a, Bit#(n) b);
      Bit#(n) makes = a & b;
      Bit#(n) passes = a ^ b;
      for (Integer span = 1; span < valueOf(n); span = span * 2)
         for (Integer i = valueOf(n) - 1; i >= span; i = i - 1) begin
            makes[i] = makes[i] | (passes[i] & makes[i - span]);
            passes[i] = passes[i] & passes[i - span];
         end
      Bit#(n) result = a ^ b;
      for (Integer i = 1; i < valueOf(n); i = i + 1)
         result[i] = result[i] ^ makes[i - 1];
      held <= result;
   endmethod
   method sum = held;
endmodule
