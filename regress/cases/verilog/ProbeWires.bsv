import Probe::*;

(* synthesize *)
module mkProbeWires();
   Reg#(Bit#(4)) r <- mkReg(0);
   Probe#(Bit#(4)) plain <- mkProbe;
   Probe#(Bit#(4)) sum <- mkProbe;
   rule watch; plain <= r; sum <= r + 3; endrule
endmodule
// match: mkProbeWires.v plain\$PROBE = r;
// match: mkProbeWires.v plain\$PROBE_VALID = 1'b1;
// match: mkProbeWires.v sum\$PROBE = r \+ 4'd3;
