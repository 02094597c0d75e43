// Passes on a reset unchanged.
module SyncReset0 (
  input wire IN_RST,
  output wire OUT_RST
);
  assign OUT_RST = IN_RST;
endmodule
