// A priority encoder, built as a recursive tree.
interface Encoder#(numeric type n);
   method Action put(Bit#(n) requests);
   method Maybe#(UInt#(TLog#(n))) first;
endinterface

module mkEncoder(Encoder#(n)) provisos (Add#(1, m, n));
   Reg#(Maybe#(UInt#(TLog#(n)))) held <- mkReg(tagged Invalid);
   method Action put(Bit#(n) requests);
      function Maybe#(UInt#(TLog#(n))) among(Integer low, Integer high);
         Integer middle = div(low + high, 2);
         if (low == high)
            return requests[low] == 1 ? tagged Valid fromInteger(low) : tagged Invalid;
         else begin
            let left = among(low, middle);
            return isValid(left) ? left : among(middle + 1, high);
         end
      endfunction
      held <= among(0, valueOf(n) - 1);
   endmethod
   method first = held;
endmodule
