// A counter that keeps its value in Gray code.
interface GrayCode#(numeric type n);
   method Action increment;
   method Bit#(n) code;
endinterface

function Bit#(n) encode(Bit#(n) binary) provisos (Add#(1, m, n));
   Bit#(n) gray;
   gray[valueOf(n) - 1] = binary[valueOf(n) - 1];
   for (Integer i = 0; i < valueOf(n) - 1; i = i + 1)
      gray[i] = binary[i] ^ binary[i + 1];
   return gray;
endfunction

function Bit#(n) decode(Bit#(n) gray) provisos (Add#(1, m, n));
   Bit#(n) binary;
   binary[valueOf(n) - 1] = gray[valueOf(n) - 1];
   for (Integer i = valueOf(n) - 2; i >= 0; i = i - 1)
      binary[i] = binary[i + 1] ^ gray[i];
   return binary;
endfunction

module mkGrayCode(GrayCode#(n)) provisos (Add#(1, m, n));
   Reg#(Bit#(n)) held <- mkReg(0);
   method Action increment;
      held <= encode(decode(held) + 1);
   endmethod
   method code = held;
endmodule
