// Flow control for a synchronous SRAM, which makes it a RAM.
package SRAM;

import ClientServer::*;
import ConfigReg::*;
import Connectable::*;
import FIFO::*;
import GetPut::*;
import RAM::*;
import SyncSRAM::*;

export wrapSRAM, mkWrapSRAM;

// The client drives the SRAM's pins, and must be served in every cycle.
module wrapSRAM(Tuple2#(SyncSRAMC#(lat, adrs, dtas), RAM#(adr, dta)))
   provisos (Bits#(adr, adrs), Bits#(dta, dtas));
   Integer room = valueOf(lat) + 4;
   Reg#(SyncSRAMrequest#(lat, adrs, dtas)) pins <- mkConfigReg(unpack(0));
   RWire#(RAMreq#(adr, dta)) asked <- mkRWire;
   Reg#(Bit#(TAdd#(lat, 1))) reading <- mkConfigReg(0);  // a one for each read on its way
   Reg#(Bit#(dtas)) sampled <- mkConfigRegU;
   FIFO#(dta) words <- mkSizedFIFO(room);
   Reg#(UInt#(TLog#(TAdd#(lat, 5)))) outstanding <- mkConfigReg(0);
   PulseWire promised <- mkPulseWire;
   PulseWire delivered <- mkPulseWire;

   (* fire_when_enabled, no_implicit_conditions *)
   rule advance;
      pins <= case (asked.wget) matches
                 tagged Valid (tagged Read .address):
                    return SyncSRAMrequest { addr: pack(address), wdata: ?, we: 0, ena: 1 };
                 tagged Valid (tagged Write .write):
                    return SyncSRAMrequest { addr: pack(tpl_1(write)),
                                             wdata: pack(primSecond(write)), we: 1, ena: 1 };
                 default: return SyncSRAMrequest { addr: ?, wdata: ?, we: 0, ena: 0 };
              endcase;
      reading <= (reading << 1) | primOneIf(pins.ena == 1 && pins.we == 0);
      if (promised != delivered)
         outstanding <= promised ? outstanding + 1 : outstanding - 1;
   endrule

   rule arrive (msb(reading) == 1);
      words.enq(unpack(sampled));
   endrule

   function Action ask(RAMreq#(adr, dta) request) =
      when(outstanding < fromInteger(room),
           action
              asked.wset(request);
              if (request matches tagged Read .*) promised.send;
           endaction);

   ActionValue#(dta) answer = actionvalue
                                 words.deq;
                                 delivered.send;
                                 return words.first;
                              endactionvalue;

   return tuple2(toGPClient(pins._read, sampled._write), toGPServer(ask, answer));
endmodule

module mkWrapSRAM#(module#(SyncSRAMS#(lat, adrs, dtas)) mkSram)(RAM#(adr, dta))
   provisos (Bits#(adr, adrs), Bits#(dta, dtas));
   SyncSRAMS#(lat, adrs, dtas) sram <- mkSram;
   Tuple2#(SyncSRAMC#(lat, adrs, dtas), RAM#(adr, dta)) wrapper <- wrapSRAM;
   mkConnection(tpl_1(wrapper), sram);
   return tpl_2(wrapper);
endmodule

endpackage
