// A synchronous SRAM with one port.
package SPSRAM;

import BRAMCore::*;
import ClientServer::*;
import GetPut::*;
import SyncSRAM::*;

export mkSPSRAM, sramPins;

function SyncSRAMS#(1, adrs, dtas) sramPins(BRAM_PORT#(Bit#(adrs), Bit#(dtas)) port);
   function Action drive(SyncSRAMrequest#(1, adrs, dtas) pins) =
      pins.ena == 1 ? port.put(pins.we == 1, pins.addr, pins.wdata) : noAction;
   return toGPServer(drive, port.read);
endfunction

function m#(SyncSRAMS#(1, adrs, dtas)) mkSPSRAM(Integer words) provisos (IsModule#(m, c)) =
   liftM(sramPins, mkBRAMCore1(words, False));

endpackage
