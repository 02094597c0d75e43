// A probe keeps a value in the Verilog under a known name, for waveforms.
package Probe;

export Probe(..), mkProbe;

interface Probe#(type a);
   method Action _write(a value);
endinterface

import "BVI" Probe =
module probe(Probe#(Bit#(n)));
   parameter size = valueOf(n);
   default_clock clk();
   default_reset rst();
   method _write(PROBE) enable(PROBE_VALID);
   schedule _write SBR _write;
endmodule

module mkProbe(Probe#(a)) provisos (Bits#(a, n));
   Probe#(Bit#(TMax#(1, n))) _bits <- probe;
   method _write(value) = _bits._write(primBitSlice(pack(value), 0));
endmodule

endpackage
