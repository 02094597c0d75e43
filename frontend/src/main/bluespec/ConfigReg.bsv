// Registers that may be read after they are written in a cycle. Reads still give the old value.
package ConfigReg;

export ConfigReg, mkConfigReg, mkConfigRegA, mkConfigRegU;

typedef Reg#(a) ConfigReg#(type a);

`define CONFIG_METHODS \
   parameter width = valueOf(n); \
   default_clock clk(CLK, (* unused *) CLK_GATE); \
   method Q_OUT _read(); \
   method _write(D_IN) enable(EN); \
   schedule _read CF (_read, _write); \
   schedule _write SBR _write;

import "BVI" ConfigRegN =
module withReset#(a resetValue)(Reg#(a)) provisos (Bits#(a, n));
   `CONFIG_METHODS
   parameter init = pack(resetValue);
   default_reset rst(RST);
endmodule

import "BVI" ConfigRegA =
module withAsynchronousReset#(a resetValue)(Reg#(a)) provisos (Bits#(a, n));
   `CONFIG_METHODS
   parameter init = pack(resetValue);
   default_reset rst(RST);
endmodule

import "BVI" ConfigRegUN =
module withoutReset(Reg#(a)) provisos (Bits#(a, n));
   `CONFIG_METHODS
   default_reset no_reset;
endmodule

function m#(Reg#(a)) mkConfigReg(a resetValue) provisos (IsModule#(m, c), Bits#(a, n)) =
   primUnlessEmpty(withReset(resetValue));

function m#(Reg#(a)) mkConfigRegA(a resetValue) provisos (IsModule#(m, c), Bits#(a, n)) =
   primUnlessEmpty(withAsynchronousReset(resetValue));

function m#(Reg#(a)) mkConfigRegU() provisos (IsModule#(m, c), Bits#(a, n)) =
   primUnlessEmpty(withoutReset);

endpackage
