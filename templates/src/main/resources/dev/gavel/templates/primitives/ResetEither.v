// A reset that is active while either of two is.
module ResetEither (
  input wire A_RST,
  input wire B_RST,
  output wire RST_OUT
);
  assign RST_OUT = `BSV_RESET_VALUE ? A_RST || B_RST : A_RST && B_RST;
endmodule
