// Memories whose reads carry a tag, which comes back with the response.
package TRAM;

import ClientServer::*;
import FIFO::*;
import GetPut::*;
import RAM::*;

export TRAM, TRAMclient, TRAMreq(..), TRAMresp, tagRAM;

typedef union tagged {
   Tuple2#(tg, adr) Read;
   Tuple2#(adr, dta) Write;
} TRAMreq#(type tg, type adr, type dta) deriving (Eq, Bits);

typedef Tuple2#(tg, dta) TRAMresp#(type tg, type dta);
typedef Server#(TRAMreq#(tg, adr, dta), TRAMresp#(tg, dta)) TRAM#(type tg, type adr, type dta);
typedef Client#(TRAMreq#(tg, adr, dta), TRAMresp#(tg, dta))
   TRAMclient#(type tg, type adr, type dta);

// At most depth reads are outstanding.
module tagRAM#(Integer depth, module#(RAM#(adr, dta)) mkRam)(TRAM#(tg, adr, dta))
   provisos (Bits#(tg, n));
   RAM#(adr, dta) ram <- mkRam;
   FIFO#(tg) tags <- mkSizedFIFO(depth);

   interface Put request;
      method Action put(TRAMreq#(tg, adr, dta) request);
         case (request) matches
            tagged Write .write: ram.request.put(tagged RAM::Write write);
            tagged Read .read: begin
               tags.enq(tpl_1(read));
               ram.request.put(tagged RAM::Read primSecond(read));
            end
         endcase
      endmethod
   endinterface

   interface Get response;
      method ActionValue#(TRAMresp#(tg, dta)) get();
         dta word <- ram.response.get;
         tags.deq;
         return tuple2(tags.first, word);
      endmethod
   endinterface
endmodule

endpackage
