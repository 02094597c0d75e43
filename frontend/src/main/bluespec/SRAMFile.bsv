// A synchronous SRAM with one port, which starts with the contents of a file of hexadecimal words.
package SRAMFile;

import BRAMCore::*;
import SPSRAM::*;
import SyncSRAM::*;

export mkSRAMFile;

function m#(SyncSRAMS#(1, adrs, dtas)) mkSRAMFile(String file, Integer words)
   provisos (IsModule#(m, c)) = liftM(sramPins, mkBRAMCore1Load(words, False, file, False));

endpackage
