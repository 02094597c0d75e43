// Decodes an address to one of n lines.
interface Decoder#(numeric type n);
   method Action choose(UInt#(TLog#(n)) address);
   method Bit#(n) lines;
endinterface

module mkDecoder(Decoder#(n)) provisos (Add#(1, m, n));
   Reg#(UInt#(TLog#(n))) held <- mkReg(fromInteger(valueOf(n) - 1));
   method Action choose(UInt#(TLog#(n)) address);
      held <= address;
   endmethod
   method Bit#(n) lines;
      Bit#(n) result;
      for (Integer i = 0; i < valueOf(n); i = i + 1)
         result[i] = pack(held == fromInteger(i));
      return result;
   endmethod
endmodule
