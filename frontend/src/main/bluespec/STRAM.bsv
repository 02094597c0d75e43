// Flow control for a synchronous SRAM, which makes it a RAM with tagged reads.
package STRAM;

import RAM::*;
import SRAM::*;
import SyncSRAM::*;
import TRAM::*;

export wrapSTRAM, mkWrapSTRAM;

module wrapSTRAM(Tuple2#(SyncSRAMC#(lat, adrs, dtas), TRAM#(tg, adr, dta)))
   provisos (Bits#(tg, tgs), Bits#(adr, adrs), Bits#(dta, dtas));
   Tuple2#(SyncSRAMC#(lat, adrs, dtas), RAM#(adr, dta)) wrapper <- wrapSRAM;
   TRAM#(tg, adr, dta) tagging <- tagRAM(valueOf(lat) + 4, \return (tpl_2(wrapper)));
   return tuple2(tpl_1(wrapper), tagging);
endmodule

function m#(TRAM#(tg, adr, dta)) mkWrapSTRAM(m#(SyncSRAMS#(lat, adrs, dtas)) mkSram)
   provisos (IsModule#(m, c), Bits#(tg, tgs), Bits#(adr, adrs), Bits#(dta, dtas)) =
   tagRAM(valueOf(lat) + 4, mkWrapSRAM(mkSram));

endpackage
