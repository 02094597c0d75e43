// A rule's system tasks wait for the end of reset if it uses a wire, though a wire has no reset.
// match: mkResetGating.v RST_N[^;]*\)\s*(begin\s*)?\$display\("wire"\)
(* synthesize *)
module mkResetGating();
   PulseWire pulse <- mkPulseWire;
   rule announce;
      pulse.send;
      $display("wire");
   endrule
endmodule
