// Counts firings for 10,000 cycles, prints their rate, and ends the simulation.
package Tally;

import ConfigReg::*;

interface Tally;
   method Action count;
endinterface

module mkTally#(String name)(Tally);
   Reg#(UInt#(14)) cycle <- mkReg(0);
   Reg#(UInt#(14)) firings <- mkConfigReg(0);

   rule tick;
      cycle <= cycle + 1;
      if (cycle == 10000) $display("%s: %0d.%04d", name, firings / 10000, firings % 10000);
      if (cycle == 10001) $finish(0);
   endrule

   method Action count;
      firings <= firings + 1;
   endmethod
endmodule

endpackage
