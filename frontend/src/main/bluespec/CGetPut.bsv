// Streams with credit-based flow control. Every signal between the two ends is registered, and
// more registers may be put in between. The receiver buffers n values; four give full throughput.
package CGetPut;

import ClientServer::*;
import ConfigReg::*;
import Connectable::*;
import FIFOF::*;
import GetPut::*;
import SpecialFIFOs::*;

export CGet(..), CPut(..), CClient(..), CServer(..), CGetPut, GetCPut, CClientServer, ClientCServer;
export mkCGetPut, mkGetCPut, mkCGetCPut, mkCClientServer, mkClientCServer;

interface CGet#(numeric type n, type a);
   method Bit#(SizeOf#(a)) gvalue();
   method Bool gpresent();
   method Action gcredit(Bool _1);
endinterface

interface CPut#(numeric type n, type a);
   method Action pvalue(Bit#(SizeOf#(a)) _1);
   method Action ppresent(Bool _1);
   method Bool pcredit();
endinterface

typedef Tuple2#(CGet#(n, a), Put#(a)) CGetPut#(numeric type n, type a);
typedef Tuple2#(Get#(a), CPut#(n, a)) GetCPut#(numeric type n, type a);

interface CClient#(numeric type n, type req, type resp);
   interface CGet#(n, req) request;
   interface CPut#(n, resp) response;
endinterface

interface CServer#(numeric type n, type req, type resp);
   interface CPut#(n, req) request;
   interface CGet#(n, resp) response;
endinterface

typedef Tuple2#(CClient#(n, req, resp), Server#(req, resp))
   CClientServer#(numeric type n, type req, type resp);
typedef Tuple2#(Client#(req, resp), CServer#(n, req, resp))
   ClientCServer#(numeric type n, type req, type resp);

instance Connectable#(CGet#(n, a), CPut#(n, a));
   module mkConnection#(CGet#(n, a) source, CPut#(n, a) sink)(Empty);
      rule moveValue;
         sink.pvalue(source.gvalue);
         sink.ppresent(source.gpresent);
      endrule

      rule moveCredit;
         source.gcredit(sink.pcredit);
      endrule
   endmodule
endinstance

instance Connectable#(CPut#(n, a), CGet#(n, a));
   function mkConnection(sink, source) = mkConnection(source, sink);
endinstance

instance Connectable#(CClient#(n, req, resp), CServer#(n, req, resp));
   module mkConnection#(CClient#(n, req, resp) client, CServer#(n, req, resp) server)(Empty);
      mkConnection(client.request, server.request);
      mkConnection(server.response, client.response);
   endmodule
endinstance

instance Connectable#(CServer#(n, req, resp), CClient#(n, req, resp));
   function mkConnection(server, client) = mkConnection(client, server);
endinstance

// The sending end.
module mkCGetPut(CGetPut#(n, a)) provisos (Bits#(a, width));
   Reg#(Bit#(width)) value <- mkConfigRegU;
   Reg#(Bool) present <- mkConfigReg(False);
   Reg#(Bool) credited <- mkConfigReg(False);
   Reg#(UInt#(TLog#(TAdd#(n, 1)))) credits <- mkConfigReg(fromInteger(max(valueOf(n) - 1, 1)));
   PulseWire sent <- mkPulseWire;

   (* fire_when_enabled, no_implicit_conditions *)
   rule account;
      present <= sent;
      if (credited != sent)
         credits <= credited ? credits + 1 : credits - 1;
   endrule

   function Action send(a x) =
      when(credits != 0 || credited, primActionJoin(value._write(pack(x)), sent.send));

   return tuple2(interface CGet;
                    method gvalue = value;
                    method gpresent = present;
                    method gcredit(returned) = credited._write(returned);
                 endinterface,
                 toPut(send));
endmodule

// The receiving end.
module mkGetCPut(GetCPut#(n, a)) provisos (Bits#(a, width));
   FIFOF#(a) buffer <- mkSizedBypassFIFOF(valueOf(n));
   Reg#(Bit#(width)) value <- mkConfigRegU;
   Reg#(Bool) present <- mkConfigReg(False);
   Reg#(Bool) credit <- mkConfigReg(False);
   PulseWire taken <- mkPulseWire;

   rule store (present);
      buffer.enq(unpack(value));
   endrule

   (* fire_when_enabled, no_implicit_conditions *)
   rule acknowledge;
      credit <= taken;
   endrule

   ActionValue#(a) take = actionvalue
                             buffer.deq;
                             taken.send;
                             return buffer.first;
                          endactionvalue;

   return tuple2(toGet(take),
                 interface CPut;
                    method pvalue(bits) = value._write(bits);
                    method ppresent(isPresent) = present._write(isPresent);
                    method pcredit = credit;
                 endinterface);
endmodule

// One register in each direction, to put between the two ends.
module mkCGetCPut(Tuple2#(CGet#(n, a), CPut#(n, a))) provisos (Bits#(a, width));
   Reg#(Bit#(width)) value <- mkConfigRegU;
   Reg#(Bool) present <- mkConfigReg(False);
   Reg#(Bool) credit <- mkConfigReg(False);

   return tuple2(interface CGet;
                    method gvalue = value;
                    method gpresent = present;
                    method gcredit(returned) = credit._write(returned);
                 endinterface,
                 interface CPut;
                    method pvalue(bits) = value._write(bits);
                    method ppresent(isPresent) = present._write(isPresent);
                    method pcredit = credit;
                 endinterface);
endmodule

module mkCClientServer(CClientServer#(n, req, resp))
   provisos (Bits#(req, reqWidth), Bits#(resp, respWidth));
   CGetPut#(n, req) requests <- mkCGetPut;
   GetCPut#(n, resp) responses <- mkGetCPut;
   return tuple2(interface CClient;
                    interface request = tpl_1(requests);
                    interface response = tpl_2(responses);
                 endinterface,
                 toGPServer(tpl_2(requests), tpl_1(responses)));
endmodule

module mkClientCServer(ClientCServer#(n, req, resp))
   provisos (Bits#(req, reqWidth), Bits#(resp, respWidth));
   GetCPut#(n, req) requests <- mkGetCPut;
   CGetPut#(n, resp) responses <- mkCGetPut;
   return tuple2(toGPClient(tpl_1(requests), tpl_2(responses)),
                 interface CServer;
                    interface request = tpl_2(requests);
                    interface response = tpl_1(responses);
                 endinterface);
endmodule

endpackage
