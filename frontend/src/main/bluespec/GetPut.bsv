// The two ends of a stream of values.
package GetPut;

import Clocks::*;
import Connectable::*;
import FIFO::*;
import FIFOF::*;

export Get(..), GetS(..), Put(..), PutS(..), GetPut, ToGet(..), ToPut(..);
export fifoToGet, fifoToGetS, fifoToPut, peekGet;
export mkGetPut, mkGPFIFO, mkGPFIFO1, mkGPSizedFIFO;

interface Get#(type a);
   method ActionValue#(a) get();
endinterface

// A Get whose next value can be seen without taking it.
interface GetS#(type a);
   method a first();
   method Action deq();
endinterface

interface Put#(type a);
   (* prefix = "" *)
   method Action put((* port = "put" *) a _1);
endinterface

// A Put that may decline a value.
interface PutS#(type a);
   method Action offer(a _1);
   method Bool accepted();
endinterface

typedef Tuple2#(Get#(a), Put#(a)) GetPut#(type a);

typeclass ToGet#(type source, type a) dependencies (source determines a);
   function Get#(a) toGet(source x);
endtypeclass

typeclass ToPut#(type sink, type a) dependencies (sink determines a);
   function Put#(a) toPut(sink x);
endtypeclass

// Gets the value, and performs the action that removes it.
function Get#(a) getting(a value, Action remove) =
   interface Get;
      method ActionValue#(a) get();
         remove;
         return value;
      endmethod
   endinterface;

function Put#(a) putting(function Action accept(a x)) =
   interface Put;
      method put(x) = accept(x);
   endinterface;

instance ToGet#(a, a);
   function toGet(value) = getting(value, noAction);
endinstance

instance ToGet#(ActionValue#(a), a);
   function toGet(source) =
      interface Get;
         method get = source;
      endinterface;
endinstance

instance ToGet#(Get#(a), a);
   function toGet(source) = source;
endinstance

instance ToGet#(FIFO#(a), a);
   function toGet(f) = getting(f.first, f.deq);
endinstance

instance ToGet#(FIFOF#(a), a);
   function toGet(f) = getting(f.first, f.deq);
endinstance

instance ToGet#(SyncFIFOIfc#(a), a);
   function toGet(f) = getting(f.first, f.deq);
endinstance

instance ToGet#(Reg#(a), a);
   function toGet(register) = getting(register._read, noAction);
endinstance

instance ToGet#(ReadOnly#(a), a);
   function toGet(source) = getting(source._read, noAction);
endinstance

instance ToGet#(RWire#(a), a);
   function toGet(w) = getting(when(isValid(w.wget), validValue(w.wget)), noAction);
endinstance

instance ToPut#(function Action f(a x), a);
   function toPut(accept) = putting(accept);
endinstance

instance ToPut#(Put#(a), a);
   function toPut(sink) = sink;
endinstance

instance ToPut#(FIFO#(a), a);
   function toPut(f) = putting(f.enq);
endinstance

instance ToPut#(FIFOF#(a), a);
   function toPut(f) = putting(f.enq);
endinstance

instance ToPut#(SyncFIFOIfc#(a), a);
   function toPut(f) = putting(f.enq);
endinstance

instance ToPut#(Reg#(a), a);
   function toPut(register) = putting(register._write);
endinstance

instance ToPut#(RWire#(a), a);
   function toPut(w) = putting(w.wset);
endinstance

function Get#(a) fifoToGet(FIFO#(a) f) = getting(f.first, f.deq);
function Put#(a) fifoToPut(FIFO#(a) f) = putting(f.enq);

function GetS#(a) fifoToGetS(FIFO#(a) f) =
   interface GetS;
      method first = f.first;
      method deq = f.deq;
   endinterface;

// What get would return, without its action.
function a peekGet(Get#(a) source) = primActionResult(source.get);

instance Connectable#(Get#(a), Put#(a));
   module mkConnection#(Get#(a) source, Put#(a) sink)(Empty);
      rule mkConnectionGetPut;
         a value <- source.get;
         sink.put(value);
      endrule
   endmodule
endinstance

instance Connectable#(Put#(a), Get#(a));
   function mkConnection(sink, source) = mkConnection(source, sink);
endinstance

instance Connectable#(GetS#(a), Put#(a));
   function mkConnection(source, sink) = mkConnection(getting(source.first, source.deq), sink);
endinstance

instance Connectable#(Put#(a), GetS#(a));
   function mkConnection(sink, source) = mkConnection(source, sink);
endinstance

instance Connectable#(GetS#(a), PutS#(a));
   module mkConnection#(GetS#(a) source, PutS#(a) sink)(Empty);
      rule offer;
         sink.offer(source.first);
      endrule

      rule accept (sink.accepted);
         source.deq;
      endrule
   endmodule
endinstance

instance Connectable#(PutS#(a), GetS#(a));
   function mkConnection(sink, source) = mkConnection(source, sink);
endinstance

instance ClockConv#(Get#(a)) provisos (Bits#(a, n));
   module mkConverter#(Integer depth, Get#(a) used)(Get#(a));
      ActionValue#(a) _converted <- mkConverter(depth, used.get);
      method get = _converted;
   endmodule
endinstance

instance ClockConv#(Put#(a)) provisos (Bits#(a, n));
   function mkConverter(depth, used) = liftM(putting, mkConverter(depth, used.put));
endinstance

function GetPut#(a) ends(FIFO#(a) f) = tuple2(fifoToGet(f), fifoToPut(f));

function m#(GetPut#(a)) mkGPSizedFIFO(Integer depth) provisos (IsModule#(m, c), Bits#(a, n)) =
   liftM(ends, mkSizedFIFO(depth));

function m#(GetPut#(a)) mkGPFIFO() provisos (IsModule#(m, c), Bits#(a, n)) = mkGPSizedFIFO(2);
function m#(GetPut#(a)) mkGPFIFO1() provisos (IsModule#(m, c), Bits#(a, n)) = mkGPSizedFIFO(1);
function m#(GetPut#(a)) mkGetPut() provisos (IsModule#(m, c), Bits#(a, n)) = mkGPSizedFIFO(2);

endpackage
