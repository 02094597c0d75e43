// A bus that any one of its clients may drive in a cycle, and that all of them read.
package ZBus;

import List::*;

export ZBit, ZBusDualIFC(..), ZBusClientIFC(..), ZBusBusIFC(..), mkZBusBuffer, mkZBus;

// What is on the wires. A client that is not driving contributes zeros.
typedef struct {
   a carried;
} ZBit#(type a) deriving (Bits, Eq);

interface ZBusClientIFC#(type a);
   method Action drive(a value);
   // The value on the bus; 0 unless fromBusValid.
   method a get();
   // Whether exactly one client is driving.
   method Bool fromBusValid();
endinterface

// The side of a buffer that is for mkZBus alone.
interface ZBusBusIFC#(type a);
   method Action fromBusSample(ZBit#(a) value, Bool isJust);
   method ZBit#(a) toBusValue();
   method Bool toBusCtl();
endinterface

interface ZBusDualIFC#(type a);
   interface ZBusBusIFC#(a) busIFC;
   interface ZBusClientIFC#(a) clientIFC;
endinterface

module mkZBusBuffer(ZBusDualIFC#(a)) provisos (Eq#(a), Bits#(a, n));
   RWire#(a) driven <- mkRWire;
   Wire#(Maybe#(a)) sampled <- mkDWire(tagged Invalid);

   interface ZBusBusIFC busIFC;
      method fromBusSample(value, isJust) =
         sampled._write(isJust ? tagged Valid value.carried : tagged Invalid);
      method toBusValue = ZBit { carried: fromMaybe(unpack(0), driven.wget) };
      method toBusCtl = isValid(driven.wget);
   endinterface

   interface ZBusClientIFC clientIFC;
      method drive = driven.wset;
      method get = fromMaybe(unpack(0), sampled);
      method fromBusValid = isValid(sampled);
   endinterface
endmodule

module mkZBus#(List#(ZBusBusIFC#(a)) clients)(Empty) provisos (Eq#(a), Bits#(a, n));
   rule resolve;
      Bit#(n) wires = 0;
      Bool any = False;
      Bool several = False;
      for (let rest = clients; !isNull(rest); rest = tail(rest)) begin
         let client = head(rest);
         wires = wires | pack(client.toBusValue);
         several = several || (any && client.toBusCtl);
         any = any || client.toBusCtl;
      end
      for (let rest = clients; !isNull(rest); rest = tail(rest))
         head(rest).fromBusSample(unpack(wires), any && !several);
   endrule
endmodule

endpackage
