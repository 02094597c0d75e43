// Streams whose two ends may have different clocks. The sender puts out a value and then toggles
// "present"; the receiver takes it and toggles "credit".
package BGetPut;

import ClientServer::*;
import ConfigReg::*;
import Connectable::*;
import FIFO::*;
import GetPut::*;

export BGet(..), BPut(..), BClient(..), BServer(..), BGetPut, GetBPut, BClientServer, ClientBServer;
export mkBGetPut, mkGetBPut, mkBClientServer, mkClientBServer;

interface BGet#(type a);
   method Bit#(SizeOf#(a)) gvalue();
   method Bool gpresent();
   method Action gcredit(Bool _1);
endinterface

interface BPut#(type a);
   method Action pvalue(Bit#(SizeOf#(a)) _1);
   method Action ppresent(Bool _1);
   method Bool pcredit();
endinterface

typedef Tuple2#(BGet#(a), Put#(a)) BGetPut#(type a);
typedef Tuple2#(Get#(a), BPut#(a)) GetBPut#(type a);

interface BClient#(type req, type resp);
   interface BGet#(req) request;
   interface BPut#(resp) response;
endinterface

interface BServer#(type req, type resp);
   interface BPut#(req) request;
   interface BGet#(resp) response;
endinterface

typedef Tuple2#(BClient#(req, resp), Server#(req, resp)) BClientServer#(type req, type resp);
typedef Tuple2#(Client#(req, resp), BServer#(req, resp)) ClientBServer#(type req, type resp);

instance Connectable#(BGet#(a), BPut#(a));
   module mkConnection#(BGet#(a) source, BPut#(a) sink)(Empty);
      rule moveValue;
         sink.pvalue(source.gvalue);
         sink.ppresent(source.gpresent);
      endrule

      rule moveCredit;
         source.gcredit(sink.pcredit);
      endrule
   endmodule
endinstance

instance Connectable#(BPut#(a), BGet#(a));
   function mkConnection(sink, source) = mkConnection(source, sink);
endinstance

instance Connectable#(BClient#(req, resp), BServer#(req, resp));
   module mkConnection#(BClient#(req, resp) client, BServer#(req, resp) server)(Empty);
      mkConnection(client.request, server.request);
      mkConnection(server.response, client.response);
   endmodule
endinstance

instance Connectable#(BServer#(req, resp), BClient#(req, resp));
   function mkConnection(server, client) = mkConnection(client, server);
endinstance

// The sending end.
module mkBGetPut(BGetPut#(a)) provisos (Bits#(a, width));
   Reg#(Bit#(width)) value <- mkConfigRegU;
   Reg#(Bool) sent <- mkConfigReg(False);
   Reg#(Bool) credit <- mkConfigReg(False);
   Reg#(Bool) settled <- mkConfigReg(False);

   rule synchronize;
      settled <= credit;
   endrule

   function Action send(a x) =
      when(sent == settled, primActionJoin(value._write(pack(x)), sent._write(!sent)));

   return tuple2(interface BGet;
                    method gvalue = value;
                    method gpresent = sent;
                    method gcredit(toggle) = credit._write(toggle);
                 endinterface,
                 toPut(send));
endmodule

// The receiving end.
module mkGetBPut(GetBPut#(a)) provisos (Bits#(a, width));
   Reg#(Bit#(width)) value <- mkConfigRegU;
   Reg#(Bool) present <- mkConfigReg(False);
   Reg#(Bool) settled <- mkConfigReg(False);
   Reg#(Bool) taken <- mkConfigReg(False);
   FIFO#(a) held <- mkFIFO1;

   rule synchronize;
      settled <= present;
   endrule

   rule capture (settled != taken);
      held.enq(unpack(value));
      taken <= settled;
   endrule

   return tuple2(toGet(held),
                 interface BPut;
                    method pvalue(bits) = value._write(bits);
                    method ppresent(toggle) = present._write(toggle);
                    method pcredit = taken;
                 endinterface);
endmodule

module mkBClientServer(BClientServer#(req, resp))
   provisos (Bits#(req, reqWidth), Bits#(resp, respWidth));
   BGetPut#(req) requests <- mkBGetPut;
   GetBPut#(resp) responses <- mkGetBPut;
   return tuple2(interface BClient;
                    interface request = tpl_1(requests);
                    interface response = tpl_2(responses);
                 endinterface,
                 toGPServer(tpl_2(requests), tpl_1(responses)));
endmodule

module mkClientBServer(ClientBServer#(req, resp))
   provisos (Bits#(req, reqWidth), Bits#(resp, respWidth));
   GetBPut#(req) requests <- mkGetBPut;
   BGetPut#(resp) responses <- mkBGetPut;
   return tuple2(toGPClient(tpl_1(requests), tpl_2(responses)),
                 interface BServer;
                    interface request = tpl_2(requests);
                    interface response = tpl_1(responses);
                 endinterface);
endmodule

endpackage
