// Streams whose two ends are joined by wires alone: each end does its own gating. A value passes in
// a cycle in which it is both offered and accepted.
package CommitIfc;

import ClientServer::*;
import Clocks::*;
import Connectable::*;
import FIFO::*;
import FIFOF::*;
import FIFOLevel::*;
import GetPut::*;

export SendCommit(..), RecvCommit(..), ClientCommit(..), ServerCommit(..);
export ToSendCommit(..), ToRecvCommit(..);
export mkNullSendCommit, mkNullRecvCommit, mkClientFromClientCommit;

interface SendCommit#(type a);
   method a dataout();
   (* always_ready *) method Action ack();
endinterface

interface RecvCommit#(type a);
   (* always_ready *) method Action datain(a din);
   (* always_ready *) method Bool accept();
endinterface

interface ClientCommit#(type req, type resp);
   interface SendCommit#(req) request;
   interface RecvCommit#(resp) response;
endinterface

interface ServerCommit#(type req, type resp);
   interface RecvCommit#(req) request;
   interface SendCommit#(resp) response;
endinterface

typeclass ToSendCommit#(type source, type a) dependencies (source determines a);
   module mkSendCommit#(source x)(SendCommit#(a));
endtypeclass

typeclass ToRecvCommit#(type sink, type a) dependencies (sink determines a);
   module mkRecvCommit#(sink x)(RecvCommit#(a));
endtypeclass

function SendCommit#(a) sending(a value, Action acknowledge) =
   interface SendCommit;
      method dataout = value;
      method ack = acknowledge;
   endinterface;

function RecvCommit#(a) receiving(function Action take(a x), Bool hasRoom) =
   interface RecvCommit;
      method datain(x) = take(x);
      method accept = hasRoom;
   endinterface;

// The implicit conditions of the queue's methods do the gating. The wires are in its clock domain.
module mkSender#(a first, Action remove)(SendCommit#(a));
   PulseWire acknowledged <- mkPulseWire(clocked_by clockOf(remove), reset_by resetOf(remove));

   rule commit (acknowledged);
      remove;
   endrule

   return sending(first, acknowledged.send);
endmodule

module mkReceiver#(function Action insert(a x), Bool hasRoom)(RecvCommit#(a))
   provisos (Bits#(a, n));
   Wire#(a) offered <- mkWire(clocked_by clockOf(hasRoom), reset_by resetOf(hasRoom));

   rule commit (hasRoom);
      insert(offered);
   endrule

   return receiving(offered._write, hasRoom);
endmodule

`define SENDER(queue) \
   instance ToSendCommit#(queue, a); \
      function mkSendCommit(f) = mkSender(f.first, f.deq); \
   endinstance

`define RECEIVER(queue) \
   instance ToRecvCommit#(queue, a) provisos (Bits#(a, width)); \
      function mkRecvCommit(f) = mkReceiver(f.enq, f.notFull); \
   endinstance

`SENDER(FIFO#(a))
`SENDER(FIFOF#(a))
`SENDER(SyncFIFOIfc#(a))
`SENDER(FIFOLevelIfc#(a, n))
`RECEIVER(FIFOF#(a))
`RECEIVER(SyncFIFOIfc#(a))
`RECEIVER(FIFOLevelIfc#(a, n))

instance ToSendCommit#(RWire#(a), a);
   function mkSendCommit(w) =
      \return (sending(when(isValid(w.wget), validValue(w.wget)), noAction));
endinstance

instance ToRecvCommit#(RWire#(a), a);
   function mkRecvCommit(w) = \return (receiving(w.wset, True));
endinstance

// A Get or a Put cannot say whether it is ready, so a queue stands in between.

instance ToSendCommit#(Get#(a), a) provisos (Bits#(a, n));
   module mkSendCommit#(Get#(a) source)(SendCommit#(a));
      FIFOF#(a) queue <- mkFIFOF;
      mkConnection(source, toPut(queue));
      SendCommit#(a) _sender <- mkSendCommit(queue);
      return _sender;
   endmodule
endinstance

instance ToRecvCommit#(Put#(a), a) provisos (Bits#(a, n));
   module mkRecvCommit#(Put#(a) sink)(RecvCommit#(a));
      FIFOF#(a) queue <- mkFIFOF;
      mkConnection(toGet(queue), sink);
      RecvCommit#(a) _receiver <- mkRecvCommit(queue);
      return _receiver;
   endmodule
endinstance

instance ToGet#(SendCommit#(a), a);
   function toGet(sender) = toGet(liftM(constFn(sender.dataout), sender.ack));
endinstance

instance ToPut#(RecvCommit#(a), a);
   function toPut(receiver) = toPut(compose(when(receiver.accept), receiver.datain));
endinstance

// Ends that never pass a value.

instance DefaultValue#(SendCommit#(a)) provisos (DefaultValue#(a));
   defaultValue = sending(when(False, defaultValue), noAction);
endinstance

instance DefaultValue#(RecvCommit#(a));
   defaultValue = receiving(constFn(noAction), False);
endinstance

function m#(SendCommit#(a)) mkNullSendCommit() provisos (IsModule#(m, c), DefaultValue#(a)) =
   \return (defaultValue);

function m#(RecvCommit#(a)) mkNullRecvCommit() provisos (IsModule#(m, c)) = \return (defaultValue);

// Connections. Each is given in both directions.

`define REVERSED(first, second, conditions) \
   instance Connectable#(second, first) conditions; \
      function mkConnection(y, x) = mkConnection(x, y); \
   endinstance

`define ALWAYS
`define STORABLE provisos (Bits#(a, n))
`define BOTH_STORABLE provisos (Bits#(req, reqWidth), Bits#(resp, respWidth))

instance Connectable#(SendCommit#(a), RecvCommit#(a));
   module mkConnection#(SendCommit#(a) sender, RecvCommit#(a) receiver)(Empty);
      rule offer;
         receiver.datain(sender.dataout);
      endrule

      rule acknowledge (receiver.accept);
         sender.ack;
      endrule
   endmodule
endinstance

`REVERSED(SendCommit#(a), RecvCommit#(a), `ALWAYS)

`define INTO(sink) \
   instance Connectable#(SendCommit#(a), sink) `STORABLE; \
      function mkConnection(sender, x) = \bind (mkRecvCommit(x), mkConnection(sender)); \
   endinstance \
   `REVERSED(SendCommit#(a), sink, `STORABLE)

`define OUT_OF(source) \
   instance Connectable#(RecvCommit#(a), source) `STORABLE; \
      function mkConnection(receiver, x) = \bind (mkSendCommit(x), mkConnection(receiver)); \
   endinstance \
   `REVERSED(RecvCommit#(a), source, `STORABLE)

`INTO(FIFOF#(a))
`INTO(SyncFIFOIfc#(a))
`INTO(Put#(a))
`OUT_OF(FIFOF#(a))
`OUT_OF(SyncFIFOIfc#(a))
`OUT_OF(Get#(a))

`define BOTH_WAYS(client, server, conditions) \
   instance Connectable#(client#(req, resp), server#(req, resp)) conditions; \
      module mkConnection#(client#(req, resp) x, server#(req, resp) y)(Empty); \
         mkConnection(x.request, y.request); \
         mkConnection(y.response, x.response); \
      endmodule \
   endinstance \
   `REVERSED(client#(req, resp), server#(req, resp), conditions)

`BOTH_WAYS(ClientCommit, ServerCommit, `ALWAYS)
`BOTH_WAYS(ClientCommit, Server, `BOTH_STORABLE)
`BOTH_WAYS(Client, ServerCommit, `BOTH_STORABLE)

module mkClientFromClientCommit#(ClientCommit#(req, resp) client)(Client#(req, resp))
   `BOTH_STORABLE;
   FIFOF#(req) requests <- mkFIFOF;
   FIFOF#(resp) responses <- mkFIFOF;
   mkConnection(client.request, requests);
   mkConnection(client.response, responses);
   return toGPClient(requests, responses);
endmodule

endpackage
