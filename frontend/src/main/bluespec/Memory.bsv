// Requests and responses for a memory with a write enable for each byte.
package Memory;

import ClientServer::*;
import Connectable::*;
import DummyDriver::*;
import FIFO::*;
import GetPut::*;
import RegFile::*;
import TieOff::*;

export MemoryRequest(..), MemoryResponse(..), MemoryServer, MemoryClient, updateDataWithMask;

typedef struct {
   Bool write;
   Bit#(TDiv#(d, 8)) byteen;
   Bit#(a) address;
   Bit#(d) data;
} MemoryRequest#(numeric type a, numeric type d) deriving (Bits, Eq, FShow);

typedef struct {
   Bit#(d) data;
} MemoryResponse#(numeric type d) deriving (Bits, Eq, FShow);

typedef Server#(MemoryRequest#(a, d), MemoryResponse#(d))
   MemoryServer#(numeric type a, numeric type d);
typedef Client#(MemoryRequest#(a, d), MemoryResponse#(d))
   MemoryClient#(numeric type a, numeric type d);

instance DefaultValue#(MemoryRequest#(a, d));
   defaultValue = MemoryRequest { write: False, byteen: '1, address: 0, data: 0 };
endinstance

instance DefaultValue#(MemoryResponse#(d));
   defaultValue = MemoryResponse { data: 0 };
endinstance

// The old data, with the bytes that the mask selects taken from the new.
function Bit#(d) updateDataWithMask(Bit#(d) old, Bit#(d) fresh, Bit#(bytes) mask)
   provisos (Mul#(bytes, 8, d));
   function Bit#(8) byteAt(Integer i) = primBitSlice(mask[i] == 1 ? fresh : old, 8 * i);
   return primBitJoin(primArrayGenerate(valueOf(bytes), byteAt));
endfunction

instance TieOff#(MemoryClient#(a, d));
   module mkTieOff#(MemoryClient#(a, d) client)(Empty);
      rule discard;
         MemoryRequest#(a, d) ignored <- client.request.get;
      endrule
   endmodule
endinstance

instance DummyDriver#(MemoryClient#(a, d));
   module mkStub(MemoryClient#(a, d));
      interface Get request;
         method get if (False) = \return (defaultValue);
      endinterface

      interface Put response;
         method put(ignored) = noAction;
      endinterface
   endmodule
endinstance

// The register file serves the requests, by the low bits of their addresses.
instance Connectable#(MemoryClient#(a, d), RegFile#(Bit#(index), Bit#(d)))
   provisos (Mul#(TDiv#(d, 8), 8, d), Add#(index, unused, a));
   module mkConnection#(MemoryClient#(a, d) client, RegFile#(Bit#(index), Bit#(d)) words)(Empty);
      FIFO#(MemoryResponse#(d)) responses <- mkFIFO;

      rule serve;
         MemoryRequest#(a, d) request <- client.request.get;
         Bit#(index) address = truncate(request.address);
         Bit#(d) old = words.sub(address);
         if (request.write)
            words.upd(address, updateDataWithMask(old, request.data, request.byteen));
         else
            responses.enq(MemoryResponse { data: old });
      endrule

      mkConnection(fifoToGet(responses), client.response);
   endmodule
endinstance

instance Connectable#(RegFile#(Bit#(index), Bit#(d)), MemoryClient#(a, d))
   provisos (Mul#(TDiv#(d, 8), 8, d), Add#(index, unused, a));
   function mkConnection(words, client) = mkConnection(client, words);
endinstance

endpackage
