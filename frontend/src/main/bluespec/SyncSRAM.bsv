// The pins of a synchronous SRAM. It takes a request in every cycle, and a read's word is on the
// response lat cycles later.
package SyncSRAM;

import ClientServer::*;

export SyncSRAMrequest(..), SyncSRAMS, SyncSRAMC;

typedef struct {
   Bit#(adrs) addr;
   Bit#(dtas) wdata;
   Bit#(1) we;
   Bit#(1) ena;
} SyncSRAMrequest#(numeric type lat, numeric type adrs, numeric type dtas) deriving (Eq, Bits);

typedef Server#(SyncSRAMrequest#(lat, adrs, dtas), Bit#(dtas))
   SyncSRAMS#(numeric type lat, numeric type adrs, numeric type dtas);
typedef Client#(SyncSRAMrequest#(lat, adrs, dtas), Bit#(dtas))
   SyncSRAMC#(numeric type lat, numeric type adrs, numeric type dtas);

endpackage
