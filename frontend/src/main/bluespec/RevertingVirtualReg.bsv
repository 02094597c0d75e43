// A register that only orders rules: it is scheduled as any other, but always reads the same.
package RevertingVirtualReg;

export mkRevertingVirtualReg;

import "BVI" RevertReg =
module reverting#(a value)(Reg#(a)) provisos (Bits#(a, n));
   parameter width = valueOf(n);
   parameter init = pack(value);
   default_clock clk(CLK, (* unused *) CLK_GATE);
   default_reset no_reset;
   method Q_OUT _read();
   method _write(D_IN) enable(EN);
   schedule _read CF _read;
   schedule _read SB _write;
   schedule _write SBR _write;
endmodule

function m#(Reg#(a)) mkRevertingVirtualReg(a value) provisos (IsModule#(m, c), Bits#(a, n)) =
   primUnlessEmpty(reverting(value));

endpackage
