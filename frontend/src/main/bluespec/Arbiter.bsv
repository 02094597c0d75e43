// Arbiters that grant one of their clients' requests in each cycle.
package Arbiter;

import Connectable::*;
import Vector::*;

export ArbiterClient_IFC(..), ArbiterRequest_IFC(..), Arbiter_IFC(..), Arbitable(..);
export mkArbiter, mkStickyArbiter;

interface ArbiterClient_IFC;
   method Action request();
   method Action lock();  // has no effect
   method Bool grant();
endinterface

interface ArbiterRequest_IFC;
   method Bool request();
   method Bool lock();
   method Action grant();
endinterface

interface Arbiter_IFC#(numeric type count);
   interface Vector#(count, ArbiterClient_IFC) clients;
   method Bit#(TLog#(count)) grant_id();
endinterface

typeclass Arbitable#(type a);
   module mkArbiterRequest#(a ifc)(ArbiterRequest_IFC);
endtypeclass

instance Connectable#(ArbiterClient_IFC, ArbiterRequest_IFC);
   module mkConnection#(ArbiterClient_IFC client, ArbiterRequest_IFC requester)(Empty);
      rule send_grant (client.grant);
         requester.grant;
      endrule

      rule send_request (requester.request);
         client.request;
      endrule

      rule send_lock (requester.lock);
         client.lock;
      endrule
   endmodule
endinstance

// The first request from the favoured client on, wrapping round.
function Vector#(n, Bool) firstFrom(Vector#(n, Bool) favoured, Vector#(n, Bool) requests);
   Vector#(n, Bool) preferred = zipWith(\&& , requests, sscanl(\|| , False, favoured));
   Bit#(n) candidates = pack(preferred) != 0 ? pack(preferred) : pack(requests);
   return unpack(candidates & -candidates);
endfunction

// Requests, and the order in which they are served.
interface Requests#(numeric type n);
   method Action request(Integer client);
   method Vector#(n, Bool) pending();
   method Vector#(n, Bool) winner();
   method Action rotatePast(Vector#(n, Bool) served);
endinterface

module mkRequests(Requests#(n));
   Reg#(Vector#(n, Bool)) priority_vector <- mkReg(genWith(\== (0)));
   Vector#(n, PulseWire) request_vector <- replicateM(mkPulseWire);
   Vector#(n, Bool) asked = map(readReadOnly, map(pulseWireToReadOnly, request_vector));

   method request(client) = request_vector[client].send;
   method pending = asked;
   method winner = firstFrom(priority_vector, asked);
   method rotatePast(served) =
      pack(served) == 0 ? noAction : priority_vector._write(rotateR(served));
endmodule

function Arbiter_IFC#(n) arbiterOf(Requests#(n) requests, Vector#(n, Bool) grants,
                                   Vector#(n, Bool) chosen);
   function ArbiterClient_IFC client(Integer i) =
      interface ArbiterClient_IFC;
         method request = requests.request(i);
         method lock = noAction;
         method grant = grants[i];
      endinterface;

   return interface Arbiter_IFC;
             interface clients = genWith(client);
             method grant_id = pack(fromMaybe(0, findElem(True, chosen)));
          endinterface;
endfunction

// Grants in the cycle of the request. Unless fixed, the client after the one granted comes first
// next time.
module mkArbiter#(Bool fixed)(Arbiter_IFC#(count));
   Requests#(count) _requests <- mkRequests;
   Wire#(Vector#(count, Bool)) grant_vector <- mkBypassWire;

   rule every;
      grant_vector <= _requests.winner;
      if (!fixed)
         _requests.rotatePast(_requests.winner);
   endrule

   return arbiterOf(_requests, grant_vector, grant_vector);
endmodule

// Grants in the cycle after the request, and for as long as the client goes on asking. grant_id
// names a client only in the cycle in which it is chosen.
module mkStickyArbiter(Arbiter_IFC#(count));
   Requests#(count) _requests <- mkRequests;
   Reg#(Vector#(count, Bool)) grant_vector <- mkReg(replicate(False));
   Wire#(Vector#(count, Bool)) chosen <- mkDWire(replicate(False));

   rule every ((pack(grant_vector) & pack(_requests.pending)) == 0);
      grant_vector <= _requests.winner;
      chosen <= _requests.winner;
      _requests.rotatePast(_requests.winner);
   endrule

   return arbiterOf(_requests, grant_vector, chosen);
endmodule

endpackage
