// Arbiters that grant one of their clients' requests in each cycle.
package Arbiter;

import Connectable::*;
import Vector::*;

export ArbiterClient_IFC(..), ArbiterRequest_IFC(..), Arbiter_IFC(..), Arbitable(..);
export mkArbiter, mkStickyArbiter, mkHoldArbiter;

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

typedef enum {
   Rotating,  // the client after the one granted comes first next time
   Fixed,     // the order never changes
   Holding,   // the client granted comes first next time
   Sticky     // as Rotating, but the client granted keeps the grant while it goes on asking
} Policy deriving (Eq);

// The first request from the favoured client on, wrapping round.
function Vector#(n, Bool) firstFrom(Vector#(n, Bool) favoured, Vector#(n, Bool) requests);
   Vector#(n, Bool) preferred = zipWith(\&& , requests, sscanl(\|| , False, favoured));
   Bit#(n) candidates = pack(preferred) != 0 ? pack(preferred) : pack(requests);
   return unpack(candidates & -candidates);
endfunction

module mkArbiterWith#(Policy policy)(Arbiter_IFC#(count));
   Reg#(Vector#(count, Bool)) priority_vector <- mkReg(genWith(\== (0)));
   Reg#(Vector#(count, Bool)) owner <- policy == Sticky ? mkReg(replicate(False))
                                      : \return (primReg(replicate(False), constFn(noAction)));
   Vector#(count, PulseWire) request_vector <- replicateM(mkPulseWire);
   Wire#(Vector#(count, Bool)) grant_vector <- mkBypassWire;

   rule every;
      Vector#(count, Bool) requests = map(readReadOnly, map(pulseWireToReadOnly, request_vector));
      Bool kept = (pack(owner) & pack(requests)) != 0;
      Vector#(count, Bool) grants = kept ? owner : firstFrom(priority_vector, requests);
      grant_vector <= grants;
      owner <= grants;
      if (policy != Fixed && pack(grants) != 0)
         priority_vector <= policy == Holding ? grants : rotateR(grants);
   endrule

   function ArbiterClient_IFC client(Integer i) =
      interface ArbiterClient_IFC;
         method request = request_vector[i].send;
         method lock = noAction;
         method grant = grant_vector[i];
      endinterface;

   interface clients = genWith(client);
   method grant_id = pack(fromMaybe(0, findElem(True, grant_vector)));
endmodule

function m#(Arbiter_IFC#(count)) mkArbiter(Bool fixed) provisos (IsModule#(m, c)) =
   mkArbiterWith(fixed ? Fixed : Rotating);

function m#(Arbiter_IFC#(count)) mkStickyArbiter() provisos (IsModule#(m, c)) =
   mkArbiterWith(Sticky);

function m#(Arbiter_IFC#(count)) mkHoldArbiter() provisos (IsModule#(m, c)) =
   mkArbiterWith(Holding);

endpackage
