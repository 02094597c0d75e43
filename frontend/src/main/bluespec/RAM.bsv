// Memories as servers. Only reads get a response.
package RAM;

import ClientServer::*;

export RAM, RAMclient, RAMreq(..);

typedef union tagged {
   adr Read;
   Tuple2#(adr, dta) Write;
} RAMreq#(type adr, type dta) deriving (Eq, Bits);

typedef Server#(RAMreq#(adr, dta), dta) RAM#(type adr, type dta);
typedef Client#(RAMreq#(adr, dta), dta) RAMclient#(type adr, type dta);

endpackage
