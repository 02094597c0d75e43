// Several clients sharing one server, in an order that a separate module decides.
package Arbitrate;

import ClientServer::*;
import FIFO::*;
import FIFOF::*;
import GetPut::*;
import Vector::*;

export Arbitrate(..), Arbiter(..), ArbRequestTC(..), mkFixedPriority, mkRoundRobin, mkArbiter;

interface Arbitrate#(numeric type n);
   method Action request(Vector#(n, Bool) req);
   method Vector#(n, Bool) grant();
endinterface

interface Arbiter#(numeric type n, type req, type resp);
   interface Vector#(n, Server#(req, resp)) users;
   interface Client#(req, resp) master;
endinterface

// Only reads get a response.
typeclass ArbRequestTC#(type a);
   function Bool isReadRequest(a x) = !isWriteRequest(x);
   function Bool isWriteRequest(a x) = !isReadRequest(x);
endtypeclass

function Bit#(n) lowest(Bit#(n) candidates) = candidates & -candidates;

module mkFixedPriority(Arbitrate#(n));
   Wire#(Bit#(n)) requests <- mkDWire(0);

   method request(req) = requests._write(pack(req));
   method grant = unpack(lowest(requests));
endmodule

// The client that comes first moves on by one after each grant.
module mkRoundRobin(Arbitrate#(n));
   Wire#(Bit#(n)) requests <- mkDWire(0);
   Reg#(UInt#(TLog#(n))) favoured <- mkReg(0);
   Bit#(n) preferred = requests & ('1 << favoured);
   Bool exists = favoured <= fromInteger(valueOf(n) - 1);

   rule advance (requests != 0);
      favoured <= favoured - unpack('1);
   endrule

   method request(req) = requests._write(pack(req));
   method grant = unpack(exists ? lowest(preferred != 0 ? preferred : requests) : 0);
endmodule

// At most depth reads are outstanding.
module mkArbiter#(Arbitrate#(n) policy, Integer depth)(Arbiter#(n, req, resp))
   provisos (Bits#(req, reqWidth), Bits#(resp, respWidth), ArbRequestTC#(req));
   Vector#(n, FIFOF#(req)) questions <- replicateM(mkFIFOF);
   Vector#(n, FIFO#(resp)) answers <- replicateM(mkFIFO);
   FIFO#(req) outgoing <- mkFIFO;
   FIFO#(resp) incoming <- mkFIFO;
   FIFO#(UInt#(TLog#(n))) readers <- mkSizedFIFO(depth);

   function Bool isWaiting(FIFOF#(req) queue) = queue.notEmpty;

   rule collect;
      policy.request(map(isWaiting, questions));
   endrule

   rule forward (findElem(True, policy.grant) matches tagged Valid .winner);
      req question = questions[winner].first;
      questions[winner].deq;
      outgoing.enq(question);
      if (isReadRequest(question))
         readers.enq(winner);
   endrule

   rule deliver;
      answers[readers.first].enq(incoming.first);
      readers.deq;
      incoming.deq;
   endrule

   interface users = zipWith(toGPServer, questions, answers);
   interface master = toGPClient(outgoing, incoming);
endmodule

endpackage
