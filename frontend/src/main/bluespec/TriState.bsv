// A tri-state buffer: the one way for Bluespec to drive or read an inout.
package TriState;

export TriState(..), mkTriState;

(* always_ready, always_enabled *)
interface TriState#(type a);
   interface Inout#(a) io;
   method a _read();
endinterface

// Drives io with the value while enabled, and reads whatever is on io.
import "BVI" TriState =
module mkTriState#(Bool enabled, a driven)(TriState#(a)) provisos (Bits#(a, n));
   parameter width = valueOf(n);
   default_clock clk();
   default_reset rst();
   port OE = enabled;
   port I = driven;
   ifc_inout io(IO);
   method O _read();
   schedule _read CF _read;
   path(I, O);
   path(OE, O);
endmodule

endpackage
