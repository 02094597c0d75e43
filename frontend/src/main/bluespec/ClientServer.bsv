// The two ends of a stream of requests and their responses.
package ClientServer;

import Clocks::*;
import Connectable::*;
import FIFO::*;
import GetPut::*;
import List::*;
import Vector::*;

export Client(..), Server(..), ClientServer, toGPClient, toGPServer;
export fifosToClient, fifosToServer, fifosToClientServer;
export mkRequestResponseBuffer, mkRequestResponseBuffer1, mkSizedRequestResponseBuffer;
export mkRequestBuffer, mkResponseBuffer, joinServers, joinServersBC, splitServer;

interface Client#(type req, type resp);
   interface Get#(req) request;
   interface Put#(resp) response;
endinterface

interface Server#(type req, type resp);
   interface Put#(req) request;
   interface Get#(resp) response;
endinterface

typedef Tuple2#(Client#(req, resp), Server#(req, resp)) ClientServer#(type req, type resp);

instance Connectable#(Client#(req, resp), Server#(req, resp));
   module mkConnection#(Client#(req, resp) client, Server#(req, resp) server)(Empty);
      rule clientServerRequest;
         req value <- client.request.get;
         server.request.put(value);
      endrule

      rule clientServerResponse;
         resp value <- server.response.get;
         client.response.put(value);
      endrule
   endmodule
endinstance

instance Connectable#(Server#(req, resp), Client#(req, resp));
   function mkConnection(server, client) = mkConnection(client, server);
endinstance

function Client#(req, resp) toGPClient(source requests, sink responses)
   provisos (ToGet#(source, req), ToPut#(sink, resp)) =
   interface Client;
      interface request = toGet(requests);
      interface response = toPut(responses);
   endinterface;

function Server#(req, resp) toGPServer(sink requests, source responses)
   provisos (ToPut#(sink, req), ToGet#(source, resp)) =
   interface Server;
      interface request = toPut(requests);
      interface response = toGet(responses);
   endinterface;

instance ClockConv#(Client#(req, resp)) provisos (Bits#(req, reqWidth), Bits#(resp, respWidth));
   module mkConverter#(Integer depth, Client#(req, resp) used)(Client#(req, resp));
      Get#(req) requests <- mkConverter(depth, used.request);
      Put#(resp) responses <- mkConverter(depth, used.response);
      return toGPClient(requests, responses);
   endmodule
endinstance

instance ClockConv#(Server#(req, resp)) provisos (Bits#(req, reqWidth), Bits#(resp, respWidth));
   module mkConverter#(Integer depth, Server#(req, resp) used)(Server#(req, resp));
      Put#(req) requests <- mkConverter(depth, used.request);
      Get#(resp) responses <- mkConverter(depth, used.response);
      return toGPServer(requests, responses);
   endmodule
endinstance

function Client#(req, resp) fifosToClient(FIFO#(req) requests, FIFO#(resp) responses) =
   toGPClient(requests, responses);

function Server#(req, resp) fifosToServer(FIFO#(req) requests, FIFO#(resp) responses) =
   toGPServer(requests, responses);

function ClientServer#(req, resp) fifosToClientServer(FIFO#(req) requests, FIFO#(resp) responses) =
   tuple2(fifosToClient(requests, responses), fifosToServer(requests, responses));

// A queue in each direction, between a Server end and a Client end.
module mkSizedRequestResponseBuffer#(Integer depth)(ClientServer#(req, resp))
   provisos (Bits#(req, reqWidth), Bits#(resp, respWidth));
   FIFO#(req) requests <- mkSizedFIFO(depth);
   FIFO#(resp) responses <- mkSizedFIFO(depth);
   return fifosToClientServer(requests, responses);
endmodule

function m#(ClientServer#(req, resp)) mkRequestResponseBuffer()
   provisos (IsModule#(m, c), Bits#(req, reqWidth), Bits#(resp, respWidth)) =
   mkSizedRequestResponseBuffer(2);

function m#(ClientServer#(req, resp)) mkRequestResponseBuffer1()
   provisos (IsModule#(m, c), Bits#(req, reqWidth), Bits#(resp, respWidth)) =
   mkSizedRequestResponseBuffer(1);

// The server, with a queue in front of it.
module mkRequestBuffer#(Server#(req, resp) server)(Server#(req, resp)) provisos (Bits#(req, n));
   FIFO#(req) requests <- mkFIFO;
   mkConnection(fifoToGet(requests), server.request);
   return toGPServer(requests, server.response);
endmodule

// The server, with a queue behind it.
module mkResponseBuffer#(Server#(req, resp) server)(Server#(req, resp)) provisos (Bits#(resp, n));
   FIFO#(resp) responses <- mkFIFO;
   mkConnection(server.response, fifoToPut(responses));
   return toGPServer(server.request, responses);
endmodule

// One server made of several. A request goes to each whose function accepts it, and the responses
// come in whatever order they are produced.
module joinServers#(List#(Tuple2#(function Maybe#(inner) f(req x), Server#(inner, resp))) servers)
                   (Server#(req, resp)) provisos (Bits#(resp, n));
   FIFO#(resp) responses <- mkFIFO;

   for (Integer i = 0; i < List::length(servers); i = i + 1)
      mkConnection(primSecond(servers[i]).response, fifoToPut(responses));

   interface Put request;
      method Action put(req value);
         for (Integer i = 0; i < List::length(servers); i = i + 1)
            if (tpl_1(servers[i], value) matches tagged Valid .accepted)
               primSecond(servers[i]).request.put(accepted);
      endmethod
   endinterface

   interface Get response = fifoToGet(responses);
endmodule

// As joinServers, with every request going to every server.
function m#(Server#(req, resp)) joinServersBC(List#(Server#(req, resp)) servers)
   provisos (IsModule#(m, c), Bits#(resp, n));
   function Maybe#(req) acceptAll(req value) = tagged Valid value;
   return joinServers(List::map(tuple2(acceptAll), servers));
endfunction

// Several servers that share one, which must respond in order. At most depth requests are pending.
module splitServer#(Integer depth, Server#(req, resp) shared)(Vector#(n, Server#(req, resp)))
   provisos (Bits#(resp, width), Log#(n, logn));
   FIFO#(Bit#(logn)) askers <- mkSizedFIFO(depth);
   Server#(req, resp) buffered <- mkResponseBuffer(shared);

   function Server#(req, resp) port(Integer i) =
      interface Server;
         interface Put request;
            method Action put(req value);
               buffered.request.put(value);
               askers.enq(fromInteger(i));
            endmethod
         endinterface

         interface Get response;
            method ActionValue#(resp) get() if (askers.first == fromInteger(i));
               askers.deq;
               resp value <- buffered.response.get;
               return value;
            endmethod
         endinterface
      endinterface;

   return genWith(port);
endmodule

endpackage
