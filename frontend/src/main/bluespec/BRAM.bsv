// Block RAMs as servers: a request is accepted only when there will be room for its response.
package BRAM;

import BRAMCore::*;
import ClientServer::*;
import ConfigReg::*;
import Connectable::*;
import DefaultValue::*;
import FIFOF::*;
import GetPut::*;
import SpecialFIFOs::*;

export ClientServer::*, Connectable::*, DefaultValue::*, GetPut::*;
export BRAM_Configure(..), LoadFormat(..), BRAMRequest(..), BRAMRequestBE(..);
export BRAMServer, BRAMClient, BRAMServerBE, BRAMClientBE;
export BRAM1Port(..), BRAM1PortBE(..), BRAM1PortBE8, BRAM2Port(..), BRAM2PortBE(..), BRAM;
export mkBRAM1Server, mkBRAM1ServerBE, mkBRAM2Server, mkBRAM2ServerBE;
export mkSyncBRAM2Server, mkSyncBRAM2ServerBE;
export mkBRAM, mkBRAMLoad, mkSyncBRAM, mkSyncBRAMLoad;
export mkBRAM1, mkBRAM1Load, mkBRAM1BE, mkBRAM1BELoad;

typedef union tagged {
   void None;
   String Hex;
   String Binary;
} LoadFormat deriving (Eq);

typedef struct {
   Integer memorySize;  // in words; zero for as many as there are addresses
   Integer latency;     // 1 or 2
   LoadFormat loadFormat;
   Integer outFIFODepth;           // how many responses may be outstanding
   Bool allowWriteResponseBypass;  // whether a write can respond in its own cycle
} BRAM_Configure;

instance DefaultValue#(BRAM_Configure);
   defaultValue = BRAM_Configure { memorySize: 0, latency: 1, loadFormat: tagged None,
                                   outFIFODepth: 3, allowWriteResponseBypass: False };
endinstance

typedef struct {
   Bool write;
   Bool responseOnWrite;
   addr address;
   data datain;
} BRAMRequest#(type addr, type data) deriving (Bits, Eq);

typedef struct {
   Bit#(n) writeen;
   Bool responseOnWrite;
   addr address;
   data datain;
} BRAMRequestBE#(type addr, type data, numeric type n) deriving (Bits, Eq);

instance DefaultValue#(BRAMRequest#(addr, data))
   provisos (DefaultValue#(addr), DefaultValue#(data));
   defaultValue = BRAMRequest { write: False, responseOnWrite: False, address: defaultValue,
                                datain: defaultValue };
endinstance

instance DefaultValue#(BRAMRequestBE#(addr, data, n))
   provisos (DefaultValue#(addr), DefaultValue#(data));
   defaultValue = BRAMRequestBE { writeen: 0, responseOnWrite: False, address: defaultValue,
                                  datain: defaultValue };
endinstance

typedef Server#(BRAMRequest#(addr, data), data) BRAMServer#(type addr, type data);
typedef Client#(BRAMRequest#(addr, data), data) BRAMClient#(type addr, type data);
typedef Server#(BRAMRequestBE#(addr, data, n), data)
   BRAMServerBE#(type addr, type data, numeric type n);
typedef Client#(BRAMRequestBE#(addr, data, n), data)
   BRAMClientBE#(type addr, type data, numeric type n);

interface BRAM1Port#(type addr, type data);
   interface BRAMServer#(addr, data) portA;
   (* always_ready *)
   method Action portAClear();
endinterface

interface BRAM1PortBE#(type addr, type data, numeric type n);
   interface BRAMServerBE#(addr, data, n) portA;
   (* always_ready *)
   method Action portAClear();
endinterface

interface BRAM2Port#(type addr, type data);
   interface BRAMServer#(addr, data) portA;
   interface BRAMServer#(addr, data) portB;
   (* always_ready *)
   method Action portAClear();
   (* always_ready *)
   method Action portBClear();
endinterface

interface BRAM2PortBE#(type addr, type data, numeric type n);
   interface BRAMServerBE#(addr, data, n) portA;
   interface BRAMServerBE#(addr, data, n) portB;
   (* always_ready *)
   method Action portAClear();
   (* always_ready *)
   method Action portBClear();
endinterface

typedef BRAM1PortBE#(addr, data, TDiv#(SizeOf#(data), 8)) BRAM1PortBE8#(type addr, type data);
typedef BRAM2Port#(addr, data) BRAM#(type addr, type data);

// Flow control for one port of the memory.
module mkPortServer#(BRAM_Configure cfg, BRAM_PORT_BE#(addr, data, n) port)
                    (BRAM1PortBE#(addr, data, n)) provisos (Bits#(data, dw));
   if (cfg.latency < 1 || cfg.latency > 2)
      errorM("the latency of a BRAM must be 1 or 2, not " + integerToString(cfg.latency));
   if (cfg.outFIFODepth < 1 || cfg.outFIFODepth > 255)
      errorM("the outFIFODepth of a BRAM must be from 1 to 255, not "
             + integerToString(cfg.outFIFODepth));

   FIFOF#(data) outData <- mkSizedBypassFIFOF(cfg.outFIFODepth);
   Reg#(UInt#(8)) outstanding <- mkConfigReg(0);
   PulseWire promised <- mkPulseWire;
   PulseWire delivered <- mkPulseWire;
   PulseWire cleared <- mkPulseWire;
   PulseWire launched <- mkPulseWire;
   PulseWire bypassed <- mkPulseWire;
   Reg#(Bool) s1 <- mkConfigReg(False);  // whether each stage of the memory holds a response
   Reg#(Bool) s2 <- mkConfigReg(False);
   Bool arriving = cfg.latency == 2 ? s2 : s1;

   (* fire_when_enabled, no_implicit_conditions *)
   rule advance;
      s1 <= launched && !cleared;
      s2 <= s1 && !cleared && cfg.latency == 2;
   endrule

   rule respond (arriving || (cfg.allowWriteResponseBypass && bypassed));
      outData.enq(arriving ? port.read : unpack(0));
   endrule

   (* fire_when_enabled, no_implicit_conditions *)
   rule recount;
      outstanding <= cleared ? 0 : outstanding + (promised ? 1 : 0) - (delivered ? 1 : 0);
   endrule

   interface Server portA;
      interface Put request;
         method Action put(BRAMRequestBE#(addr, data, n) request)
            if (outstanding < fromInteger(cfg.outFIFODepth));
            port.put(request.writeen, request.address, request.datain);
            if (request.writeen == 0 || request.responseOnWrite) begin
               promised.send;
               if (cfg.allowWriteResponseBypass && request.writeen != 0 && !s1 && !s2)
                  bypassed.send;
               else
                  launched.send;
            end
         endmethod
      endinterface

      interface Get response;
         method ActionValue#(data) get();
            outData.deq;
            delivered.send;
            return outData.first;
         endmethod
      endinterface
   endinterface

   method Action portAClear;
      outData.clear;
      cleared.send;
   endmethod
endmodule

// The server for requests that write whole words.
function BRAMServer#(addr, data) whole(BRAMServerBE#(addr, data, 1) server);
   function Action put(BRAMRequest#(addr, data) r) =
      server.request.put(BRAMRequestBE { writeen: pack(r.write), responseOnWrite: r.responseOnWrite,
                                         address: r.address, datain: r.datain });
   return toGPServer(put, server.response);
endfunction

// The memory that the configuration asks for, from the constructors without and with a file.
function t configured(BRAM_Configure cfg, t blank, function t loaded(String file, Bool binary)) =
   case (cfg.loadFormat) matches
      tagged Hex .file: return loaded(file, False);
      tagged Binary .file: return loaded(file, True);
      default: return blank;
   endcase;

module mkBRAM1ServerBE#(BRAM_Configure cfg)(BRAM1PortBE#(addr, data, n))
   provisos (Bits#(addr, aw), Bits#(data, dw), Div#(dw, n, cw), Mul#(cw, n, dw));
   BRAM_PORT_BE#(addr, data, n) memory <-
      configured(cfg, mkBRAMCore1BE(cfg.memorySize, cfg.latency == 2),
                 mkBRAMCore1BELoad(cfg.memorySize, cfg.latency == 2));
   BRAM1PortBE#(addr, data, n) serverAdapter <- mkPortServer(cfg, memory);
   return serverAdapter;
endmodule

module mkBRAM1Server#(BRAM_Configure cfg)(BRAM1Port#(addr, data))
   provisos (Bits#(addr, aw), Bits#(data, dw));
   BRAM1PortBE#(addr, data, 1) _chunked <- mkBRAM1ServerBE(cfg);
   interface portA = whole(_chunked.portA);
   method portAClear = _chunked.portAClear;
endmodule

module mkSyncBRAM2ServerBE#(BRAM_Configure cfg, Clock clkA, Reset rstNA, Clock clkB, Reset rstNB)
                           (BRAM2PortBE#(addr, data, n))
   provisos (Bits#(addr, aw), Bits#(data, dw), Div#(dw, n, cw), Mul#(cw, n, dw));
   Bool pipelined = cfg.latency == 2;
   BRAM_DUAL_PORT_BE#(addr, data, n) memory <-
      configured(cfg, mkSyncBRAMCore2BE(cfg.memorySize, pipelined, clkA, rstNA, clkB, rstNB),
                 mkSyncBRAMCore2BELoad(cfg.memorySize, pipelined, clkA, rstNA, clkB, rstNB));
   BRAM1PortBE#(addr, data, n) serverAdapterA <-
      mkPortServer(cfg, memory.a, clocked_by clkA, reset_by rstNA);
   BRAM1PortBE#(addr, data, n) serverAdapterB <-
      mkPortServer(cfg, memory.b, clocked_by clkB, reset_by rstNB);

   interface portA = serverAdapterA.portA;
   interface portB = serverAdapterB.portA;
   method portAClear = serverAdapterA.portAClear;
   method portBClear = serverAdapterB.portAClear;
endmodule

module mkSyncBRAM2Server#(BRAM_Configure cfg, Clock clkA, Reset rstNA, Clock clkB, Reset rstNB)
                         (BRAM2Port#(addr, data)) provisos (Bits#(addr, aw), Bits#(data, dw));
   BRAM2PortBE#(addr, data, 1) _chunked <- mkSyncBRAM2ServerBE(cfg, clkA, rstNA, clkB, rstNB);
   interface portA = whole(_chunked.portA);
   interface portB = whole(_chunked.portB);
   method portAClear = _chunked.portAClear;
   method portBClear = _chunked.portBClear;
endmodule

// Both ports in the current domain.
module locally#(function module#(ifc) mkSync(Clock c1, Reset r1, Clock c2, Reset r2))(ifc);
   Clock clock <- exposeCurrentClock;
   Reset reset <- exposeCurrentReset;
   ifc _ports <- mkSync(clock, reset, clock, reset);
   return _ports;
endmodule

`define WORDS provisos (IsModule#(m, c), Bits#(addr, aw), Bits#(data, dw))
`define CHUNKED \
   provisos (IsModule#(m, c), Bits#(addr, aw), Bits#(data, dw), Div#(dw, n, cw), Mul#(cw, n, dw))

function m#(BRAM2Port#(addr, data)) mkBRAM2Server(BRAM_Configure cfg) `WORDS =
   locally(mkSyncBRAM2Server(cfg));

function m#(BRAM2PortBE#(addr, data, n)) mkBRAM2ServerBE(BRAM_Configure cfg) `CHUNKED =
   locally(mkSyncBRAM2ServerBE(cfg));

// Older constructors, which are told only whether there is an output register.

function BRAM_Configure older(Bool pipelined, LoadFormat contents);
   BRAM_Configure cfg = defaultValue;
   cfg.latency = pipelined ? 2 : 1;
   cfg.outFIFODepth = cfg.latency + 2;
   cfg.loadFormat = contents;
   return cfg;
endfunction

function m#(BRAM2Port#(addr, data)) mkBRAM(Bool pipelined) `WORDS =
   mkBRAM2Server(older(pipelined, tagged None));

function m#(BRAM2Port#(addr, data)) mkBRAMLoad(Bool pipelined, String file) `WORDS =
   mkBRAM2Server(older(pipelined, tagged Hex file));

function m#(BRAM2Port#(addr, data)) mkSyncBRAM(
      Bool pipelined, Clock clkA, Reset rstNA, Clock clkB, Reset rstNB) `WORDS =
   mkSyncBRAM2Server(older(pipelined, tagged None), clkA, rstNA, clkB, rstNB);

function m#(BRAM2Port#(addr, data)) mkSyncBRAMLoad(
      Bool pipelined, Clock clkA, Reset rstNA, Clock clkB, Reset rstNB, String file) `WORDS =
   mkSyncBRAM2Server(older(pipelined, tagged Hex file), clkA, rstNA, clkB, rstNB);

function m#(BRAM1Port#(addr, data)) mkBRAM1(Bool pipelined) `WORDS =
   mkBRAM1Server(older(pipelined, tagged None));

function m#(BRAM1Port#(addr, data)) mkBRAM1Load(Bool pipelined, String file) `WORDS =
   mkBRAM1Server(older(pipelined, tagged Hex file));

function m#(BRAM1PortBE#(addr, data, n)) mkBRAM1BE(Bool pipelined) `CHUNKED =
   mkBRAM1ServerBE(older(pipelined, tagged None));

function m#(BRAM1PortBE#(addr, data, n)) mkBRAM1BELoad(Bool pipelined, String file) `CHUNKED =
   mkBRAM1ServerBE(older(pipelined, tagged Hex file));

endpackage
