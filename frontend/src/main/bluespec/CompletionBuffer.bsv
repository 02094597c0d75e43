// A queue whose places are reserved in order, filled in any order, and drained in order.
package CompletionBuffer;

import Counter::*;
import GetPut::*;
import RegFile::*;

export CompletionBuffer(..), CBToken, mkCompletionBuffer;

typedef Bit#(TLog#(n)) CBToken#(numeric type n);

interface CompletionBuffer#(numeric type n, type a);
   interface Get#(CBToken#(n)) reserve;
   interface Put#(Tuple2#(CBToken#(n), a)) complete;
   interface Get#(a) drain;
endinterface

module mkCompletionBuffer(CompletionBuffer#(n, a)) provisos (Bits#(a, width));
   CBToken#(n) last = fromInteger(valueOf(n) - 1);
   RegFile#(CBToken#(n), Maybe#(a)) places <- mkRegFileWCF(0, last);
   Reg#(CBToken#(n)) newest <- mkReg(0);
   Reg#(CBToken#(n)) oldest <- mkReg(0);
   Counter#(TAdd#(TLog#(n), 1)) reserved <- mkCounter(0);

   function CBToken#(n) following(CBToken#(n) token) = token == last ? 0 : token - '1;

   interface Get reserve;
      method ActionValue#(CBToken#(n)) get() if (reserved.value < fromInteger(valueOf(n)));
         places.upd(newest, tagged Invalid);
         newest <= following(newest);
         reserved.up;
         return newest;
      endmethod
   endinterface

   interface Put complete;
      method put(filled) = places.upd(tpl_1(filled), tagged Valid primSecond(filled));
   endinterface

   interface Get drain;
      method ActionValue#(a) get() if (reserved.value != 0 && isValid(places.sub(oldest)));
         oldest <= following(oldest);
         reserved.down;
         return validValue(places.sub(oldest));
      endmethod
   endinterface
endmodule

endpackage
