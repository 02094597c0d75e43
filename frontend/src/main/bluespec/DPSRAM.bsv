// A synchronous SRAM with two ports.
package DPSRAM;

import BRAMCore::*;
import SPSRAM::*;
import SyncSRAM::*;

export mkDPSRAM;

module mkDPSRAM#(Integer words)(Tuple2#(SyncSRAMS#(1, adrs, dtas), SyncSRAMS#(1, adrs, dtas)));
   BRAM_DUAL_PORT#(Bit#(adrs), Bit#(dtas)) _memory <- mkBRAMCore2(words, False);
   return tuple2(sramPins(_memory.a), sramPins(_memory.b));
endmodule

endpackage
